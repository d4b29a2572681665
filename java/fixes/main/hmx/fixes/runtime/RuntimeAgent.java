package hmx.fixes.runtime;

import hmx.agent.Agent;
import hmx.weave.At;
import hmx.weave.Fix;
import hmx.weave.Patch;
import java.util.List;
import org.evosuite.runtime.agent.InstrumentingAgent;

/**
 * EvoSuite must attach to its own JVM, which fails on JDK 9 and later or with a renamed jar. Every
 * test is reported unstable.
 */
@Fix(id = "runtime-agent", inSuites = true)
public final class RuntimeAgent {
  private static boolean started;

  private RuntimeAgent() {}

  @At.Body(in = "AgentLoader#loadAgent")
  public static synchronized void start() throws Exception {
    if (started || InstrumentingAgent.getInstrumentation() != null) {
      return;
    }
    // The JVM hides from an agent the classes that load while one of its transformers runs, and
    // EvoSuite's transformer is about to count as ours. So all that we patch must load first.
    Agent agent = Agent.current();
    List<String> names = agent.weaver.targets(Patch::isWanted);
    if (agent.host.isRelease()) {
      names.addAll(agent.classes.classesIn(Agent.HOSTS_ASM));
    }
    for (String name : names) {
      try {
        Class.forName(name.replace('/', '.'), false, RuntimeAgent.class.getClassLoader());
      } catch (ClassNotFoundException | LinkageError e) {
        // The standalone runtime has only a part of EvoSuite, and never loads the rest.
        continue;
      }
    }
    Jacoco.listen();
    InstrumentingAgent.agentmain("", agent.instrumentation);
    started = true;
  }
}
