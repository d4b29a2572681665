package hmx.evosuite.observe;

/**
 * A clock that repeats: it advances by a rough cost in nanoseconds for each line that a test runs.
 * Threads may race on it, which only makes the estimate rougher.
 */
public final class Work {
  private static final int PLAIN_LINE = 3;
  private static final int TRACED_LINE = 600;
  private static final int DECISION = 4000;

  private static long nanos;

  private Work() {}

  /** Runs for each line of the project's code. */
  public static void line() {
    nanos += PLAIN_LINE;
  }

  /** Runs for each line of the class under test, whose probes cost far more than its code. */
  public static void tracedLine() {
    nanos += TRACED_LINE;
  }

  /** The dearest probe: under the default criteria it takes a stack trace. */
  public static void decision() {
    nanos += DECISION;
  }

  public static long nanos() {
    return nanos;
  }
}
