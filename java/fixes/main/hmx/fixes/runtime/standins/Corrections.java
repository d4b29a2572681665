package hmx.fixes.runtime.standins;

import hmx.weave.At;
import hmx.weave.Condition;
import hmx.weave.Fix;
import hmx.weave.Host;
import org.evosuite.runtime.mock.MockFramework;

/**
 * A suite that asserts EvoSuite's results for virtual files, seeded chance or enums would fail. So
 * those cures reach only a suite whose scaffolding sets {@code hmx.corrections}, as each new one
 * does.
 */
@Fix(id = "asked-corrections", when = Corrections.Given.class, inSuites = true)
public final class Corrections {
  /** A JVM flag that leaves all stand-ins as they are without the agent. */
  public static final String WITHHELD = "hmx.uncorrected";

  private static final String ASKED = "hmx.corrections";
  private static final String FIRST_STEP = "org.evosuite.runtime.GuiSupport.initialize();";

  private static volatile boolean isAskedFor = true;

  private Corrections() {}

  @At.Return(in = "Scaffolding#getBeforeAndAfterMethods")
  public static String ask(String source) {
    return source.replace(
        FIRST_STEP, "java.lang.System.setProperty(\"" + ASKED + "\", \"1\"); \n    " + FIRST_STEP);
  }

  /** Runs as any suite starts. */
  @At.Entry(in = "GuiSupport#initialize")
  public static void suiteBegins() {
    isAskedFor = System.getProperties().remove(ASKED) != null;
  }

  public static boolean apply() {
    return isAskedFor && MockFramework.isEnabled();
  }

  static final class Given implements Condition {
    @Override
    public boolean holds(Host host) {
      return !"true".equals(Host.property(WITHHELD));
    }
  }
}
