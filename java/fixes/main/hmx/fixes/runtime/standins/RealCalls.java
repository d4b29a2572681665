package hmx.fixes.runtime.standins;

/** Notes the calls that are right only where EvoSuite's stand-in is passed by. */
public final class RealCalls {
  private static boolean wereMade;
  private static boolean sparedMock;

  private RealCalls() {}

  /** Whether any were made, and a suite can do without the stand-ins altogether. */
  public static boolean suffice() {
    return wereMade && !sparedMock;
  }

  public static void forget() {
    wereMade = false;
    sparedMock = false;
  }

  /** Without the stand-in, a mock would get a call that it has no answer for. */
  static void noteStandIn(Object receiver) {
    sparedMock |= isMock(receiver.getClass());
  }

  public static boolean isMock(Class<?> type) {
    return type.getName().contains("$MockitoMock$");
  }

  static void note() {
    wereMade = true;
  }
}
