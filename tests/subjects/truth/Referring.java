package subjects.truth;

import java.util.function.LongSupplier;

/** Reads the clock through a method reference. EvoSuite's scripted one stands in 2014. */
public class Referring {
  /** Like the scaffolding of a suite that does not ask for corrections. */
  public static class Scaffolding {
    public static void initEvoSuiteFramework() {}
  }

  public static boolean isReal() {
    LongSupplier now = System::currentTimeMillis;
    return now.getAsLong() > 1_600_000_000_000L;
  }
}
