package hmx.compat;

import hmx.compat.suites.Jacoco;
import java.lang.instrument.Instrumentation;
import java.util.List;
import java.util.function.Supplier;
import org.evosuite.runtime.agent.InstrumentingAgent;

/**
 * Starts EvoSuite's own agent with our {@link Instrumentation}. EvoSuite would attach to its own
 * JVM, which needs tools.jar, a JVM flag, and "evosuite" in the name of its jar.
 */
public final class RuntimeAgent {
  private static Instrumentation instrumentation;
  private static Supplier<List<String>> preloaded;
  private static boolean started;

  private RuntimeAgent() {}

  static synchronized void prepare(Instrumentation ours, Supplier<List<String>> classes) {
    instrumentation = ours;
    preloaded = classes;
  }

  /** Stands in for {@code AgentLoader.loadAgent}. */
  public static synchronized void start() throws Exception {
    if (started || InstrumentingAgent.getInstrumentation() != null) {
      return;
    }
    // The JVM hides from an agent the classes that load while one of its transformers runs, and
    // EvoSuite's transformer is about to count as ours. So all that we patch must load first.
    // So must our hooks, which that transformer would instrument as if they were under test.
    for (String name : preloaded.get()) {
      try {
        Class.forName(name.replace('/', '.'), false, RuntimeAgent.class.getClassLoader());
      } catch (ClassNotFoundException | LinkageError e) {
        // The standalone runtime has only a part of EvoSuite, and never loads the rest.
        continue;
      }
    }
    Jacoco.listen();
    InstrumentingAgent.agentmain("", instrumentation);
    started = true;
  }
}
