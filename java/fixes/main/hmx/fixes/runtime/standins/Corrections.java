package hmx.fixes.runtime.standins;

import hmx.weave.At;
import hmx.weave.Condition;
import hmx.weave.Fix;
import hmx.weave.Host;
import java.nio.charset.StandardCharsets;
import org.evosuite.runtime.instrumentation.EvoClassLoader;
import org.evosuite.runtime.mock.MockFramework;

/**
 * A suite that asserts EvoSuite's results for virtual files, seeded chance, enums or method
 * references would fail. So those cures reach only a suite whose scaffolding sets {@code
 * hmx.corrections}, as each new one does.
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

  /** A suite's runner may load some of the project before the suite starts, and after this file. */
  static boolean areAskedFor(ClassLoader loader, byte[] loading) {
    String text =
        loader instanceof EvoClassLoader ? new String(loading, StandardCharsets.ISO_8859_1) : "";
    if (text.contains("initEvoSuiteFramework")) {
      isAskedFor = text.contains(ASKED);
    }
    return isAskedFor;
  }

  public static boolean apply() {
    return isAskedFor && MockFramework.isEnabled();
  }

  /** Whether this JVM may have them. */
  public static final class Given implements Condition {
    @Override
    public boolean holds(Host host) {
      return !"true".equals(Host.property(WITHHELD));
    }
  }
}
