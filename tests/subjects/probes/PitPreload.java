package subjects.probes;

/**
 * An agent that initializes the class under test before PIT puts mutants in. Loaded later, it could
 * get members from EvoSuite's agent, or a mutant could break its initializer. After either, the JVM
 * refuses every further mutant.
 */
public final class PitPreload {
  public static void premain(String name) throws ClassNotFoundException {
    if (!System.getProperty("sun.java.command", "").contains("CoverageMinion")) {
      Class.forName(name).getDeclaredClasses();
    }
  }
}
