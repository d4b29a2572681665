package hmx.compat.mocks;

import java.util.UUID;

/** Notes the calls that are right only where EvoSuite's stand-in is passed by. */
public final class RealCalls {
  private static boolean wereMade;

  private RealCalls() {}

  public static UUID uuid(String text) {
    note();
    return UUID.fromString(text);
  }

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
