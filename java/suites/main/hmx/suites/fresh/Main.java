package hmx.suites.fresh;

import hmx.agent.Agent;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.evosuite.runtime.sandbox.Sandbox;

/**
 * Starts while the suite compiles, reads its class names from a line of standard input, and runs
 * them. The JVM ends when that input does, so it never outlives its client.
 */
public final class Main {
  private Main() {}

  /** Takes the report's file, the {@link Machine}, the format, and whether to use the sandbox. */
  public static void main(String[] arguments) throws Exception {
    Report report = Report.open(arguments[0]);
    Machine machine = Machine.valueOf(arguments[1]);
    Changes changes = new Changes();
    machine.addTo(changes);
    SuiteHooks.addTo(changes, report);
    changes.make(Agent.current().instrumentation);
    Framework framework = arguments[2].equals("JUNIT5") ? new Junit5(report) : new Junit4(report);

    BufferedReader client =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    System.setIn(new ByteArrayInputStream(new byte[0]));
    String names = client.readLine();
    if (names == null) {
      Runtime.getRuntime().halt(1);
    }
    Thread tether = new Thread(() -> haltAtEnd(client), "hmx-tether");
    tether.setDaemon(true);
    tether.start();

    if (Boolean.parseBoolean(arguments[3])) {
      // It copies the properties as it initializes, which the sandbox would ask it about.
      org.evosuite.runtime.System.wasTimeAccessed();
      Sandbox.initializeSecurityManagerForSUT();
    }
    // The sandbox trusts the threads that it found, and JUnit 5 runs tests on its caller's.
    Thread confined =
        new Thread(
            new Passes(machine, framework, report, Arrays.asList(names.split(" "))), "suite");
    confined.start();
    confined.join();
    Runtime.getRuntime().halt(0);
  }

  private static void haltAtEnd(BufferedReader client) {
    try {
      client.readLine();
    } catch (IOException e) {
      Runtime.getRuntime().halt(1);
    }
    Runtime.getRuntime().halt(1);
  }
}
