package subjects.probes;

import hmx.agent.Agent;

/** Runs beside a host, with the agent attached, and tries every patch that is for the two. */
public final class PatchProbe {
  public static void main(String[] args) throws ClassNotFoundException {
    System.setProperty("multi_level_crossover", "true");
    System.out.println("misfits " + Agent.current().weaver.misfits(patch -> true));
    for (String name : Agent.current().weaver.targets(patch -> patch.isWanted())) {
      // Asking for its methods has the JVM verify the patched class.
      Class.forName(name.replace('/', '.'), false, PatchProbe.class.getClassLoader()).getMethods();
      System.out.println("patched " + name);
    }
  }
}
