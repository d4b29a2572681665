package hmx.fixes.runtime.standins;

/** Notes the calls that are right only where EvoSuite's stand-in is passed by. */
public final class RealCalls {
  private static boolean wereMade;

  private RealCalls() {}

  public static boolean wereMade() {
    return wereMade;
  }

  public static void forget() {
    wereMade = false;
  }

  static void note() {
    wereMade = true;
  }
}
