package hmx.suites.plain;

import hmx.agent.Console;
import hmx.agent.Options;
import hmx.weave.At;
import hmx.weave.Seam;
import org.evosuite.Properties;

/** Lets 1.0.6, which knows no JUnit 5, take that format for a plain suite. */
@Seam(id = "plain-junit-5", hosts = "1.0.6", required = false)
public final class JunitFive {
  private static volatile boolean isAskedFor;

  private JunitFive() {}

  @At.Argument(in = "Properties#setValue(String, String)")
  public static String accept(String key, String text) {
    if (!key.equals("test_format")) {
      return text;
    }
    isAskedFor = text.trim().equalsIgnoreCase("JUNIT5");
    return isAskedFor ? "JUNIT4" : text;
  }

  @At.Entry(in = "TestGeneration#executeTestGeneration")
  public static void check() {
    if (isAskedFor && !(Properties.NO_RUNTIME_DEPENDENCY && Options.isExtended())) {
      Console.stop(
          "EvoSuite 1.0.6 has no test_format=JUNIT5. Use 1.2.0, or have HMX write a plain suite:"
              + " -Dmulti_level_crossover=true -Dno_runtime_dependency=true.");
    }
  }

  static boolean isAskedFor() {
    return isAskedFor;
  }
}
