package hmx.evosuite.observe;

import hmx.evosuite.compare.HookWriter;

/** Has the host's class loader add the hooks for comparisons to the classes that it instruments. */
public final class Loading {
  private static volatile boolean searchIsOver;

  private Loading() {}

  /** The host loads the classes again for its later phases, which have no use for hooks. */
  public static void setSearchIsOver(boolean over) {
    searchIsOver = over;
  }

  /** Filters each class that the host has instrumented. */
  public static byte[] addHooks(byte[] instrumented) {
    return searchIsOver ? instrumented : HookWriter.addHooks(instrumented);
  }
}
