package hmx.compat.suites;

/** Classes and threads that EvoSuite takes for the project's. */
public final class Bystanders {
  private Bystanders() {}

  public static boolean isOurs(String name) {
    return name.startsWith("hmx.compat.")
        || name.startsWith("hmx.confirm.")
        || name.startsWith("hmx.evosuite.compare.");
  }

  /** Stands in for listing the threads that a test may have left. The host passes over nulls. */
  public static int enumerate(Thread[] threads) {
    int count = Thread.enumerate(threads);
    for (int i = 0; i < count; i++) {
      if (threads[i].getName().startsWith("junit-jupiter-")) {
        threads[i] = null;
      }
    }
    return count;
  }
}
