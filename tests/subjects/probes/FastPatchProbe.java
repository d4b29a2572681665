package subjects.probes;

import hmx.agent.Agent;
import hmx.fast.Fast;
import hmx.patch.Patch;

/** Runs beside a host, with the agent attached, and reports on the speed-ups. */
public final class FastPatchProbe {
  public static void main(String[] args) throws ClassNotFoundException {
    Agent agent = Agent.current();
    for (Patch patch : Fast.patches()) {
      System.out.println("row " + patch.name());
    }
    System.out.println("misfits " + agent.patcher().misfits(Fast.patches()));
    for (String name : agent.patcher().targets()) {
      // Asking for its methods has the JVM verify the patched class.
      Class.forName(name.replace('/', '.'), false, Agent.class.getClassLoader()).getMethods();
      System.out.println("patched " + name);
    }
  }
}
