package hmx.suites.fresh;

import hmx.agent.Agent;
import java.util.List;
import org.evosuite.runtime.sandbox.Sandbox;

/** Starts while the suite compiles, gets its class names from the {@link Client}, and runs them. */
public final class Main {
  private Main() {}

  /** Takes the report's file, the {@link Machine}, the format, and whether to use the sandbox. */
  public static void main(String[] arguments) throws Exception {
    Report report = Report.open(arguments[0]);
    Machine machine = Machine.valueOf(arguments[1]);
    Changes changes = new Changes();
    machine.addTo(changes, false);
    GoingOn.addTo(changes, report);
    SuiteHooks.addTo(changes, report);
    changes.make(Agent.current().instrumentation);
    Framework framework = arguments[2].equals("JUNIT5") ? new Junit5(report) : new Junit4(report);

    List<String> suites = Client.order();
    if (Boolean.parseBoolean(arguments[3])) {
      // It copies the properties as it initializes, which the sandbox would ask it about.
      org.evosuite.runtime.System.wasTimeAccessed();
      Sandbox.initializeSecurityManagerForSUT();
    }
    // The sandbox trusts the threads that it found, and JUnit 5 runs tests on its caller's.
    Thread confined = new Thread(new Passes(machine, framework, report, suites), "suite");
    confined.start();
    confined.join();
    Runtime.getRuntime().halt(0);
  }
}
