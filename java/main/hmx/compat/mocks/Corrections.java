package hmx.compat.mocks;

import org.evosuite.runtime.mock.MockFramework;

/**
 * Whether the stand-ins for files, seeded chance and enums give Java's results. A suite that was
 * made without that may assert EvoSuite's, so a suite gets Java's only if it asks.
 */
public final class Corrections {
  /** Set in every JVM that has the agent, for suites to see. */
  public static final String AGENT = "hmx.agent";

  /** A JVM flag that leaves all stand-ins as they are without the agent. */
  public static final String WITHHELD = "hmx.uncorrected";

  private static final String ASKED = "hmx.corrections";
  private static final String FIRST_STEP = "org.evosuite.runtime.GuiSupport.initialize();";

  private static volatile boolean isAskedFor = true;

  private Corrections() {}

  /** Filters the source of a scaffolding. */
  public static String ask(String source) {
    return source.replace(
        FIRST_STEP, "java.lang.System.setProperty(\"" + ASKED + "\", \"1\"); \n    " + FIRST_STEP);
  }

  /** Runs as any suite starts. */
  public static void suiteBegins() {
    isAskedFor = System.getProperties().remove(ASKED) != null;
  }

  public static boolean apply() {
    return isAskedFor && MockFramework.isEnabled();
  }
}
