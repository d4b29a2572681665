package hmx.evosuite.observe;

import org.evosuite.testcase.execution.TestCaseExecutor;

/** A clock that repeats: it advances by a rough cost in nanoseconds for each line that is run. */
final class Work {
  /** The cost of a line of any class, a line of the class under test, and one of its decisions. */
  private static final int[] UNDER_HOST_PROBES = {3, 600, 4000};

  private static final int[] IN_A_TRIAL = {10, 50, 50};

  /** A trial is stopped here, long before the host's time-out. */
  static final long MOST_A_TRIAL = 5_000_000;

  private static int[] costs = UNDER_HOST_PROBES;
  private static long nanos;
  private static long limit = Long.MAX_VALUE;

  private Work() {}

  static void startTrial() {
    costs = IN_A_TRIAL;
    limit = nanos + MOST_A_TRIAL;
  }

  /** Returns whether the trial stayed within its limit. The code may have caught the exception. */
  static boolean endTrial() {
    boolean within = nanos <= limit;
    costs = UNDER_HOST_PROBES;
    limit = Long.MAX_VALUE;
    return within;
  }

  static void line() {
    advance(costs[0]);
  }

  static void tracedLine() {
    advance(costs[1]);
  }

  static void decision() {
    advance(costs[2]);
  }

  static long nanos() {
    return nanos;
  }

  private static void advance(int cost) {
    nanos += cost;
    if (nanos > limit) {
      overrun();
    }
  }

  /** A class whose initializer is stopped can never be used again. */
  private static void overrun() {
    for (StackTraceElement frame : new Throwable().getStackTrace()) {
      if (frame.getMethodName().equals("<clinit>")) {
        limit = nanos + MOST_A_TRIAL;
        return;
      }
    }
    throw new TestCaseExecutor.TimeoutExceeded();
  }
}
