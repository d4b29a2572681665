package hmx.probes.observe;

import hmx.probes.guard.Guards;

/** A clock that repeats: it advances by a rough cost in nanoseconds for each line that is run. */
final class Work {
  // Fitted to runs with the speed-ups, in which a trial and a test of the host's cost about the
  // same for each probe. They hold without the speed-ups too, so that both make the same search.
  private static final int ANY_PROBE = 40;
  private static final int TRACED_LINE = 80;
  private static final int DECISION = 150;

  /** A trial is stopped here, long before the host's time-out. */
  static final long MOST_A_TRIAL = 10_000_000;

  private long nanos;
  private long limit = Long.MAX_VALUE;

  /** Stops the code after this much further work. */
  void limit(long more) {
    limit = nanos + more;
  }

  /** Returns whether the code stayed within its limit. It may have caught the exception. */
  boolean lift() {
    boolean within = nanos <= limit;
    limit = Long.MAX_VALUE;
    return within;
  }

  void line() {
    advance(ANY_PROBE);
  }

  void tracedLine() {
    advance(TRACED_LINE);
  }

  void decision() {
    advance(DECISION);
  }

  long nanos() {
    return nanos;
  }

  private void advance(int cost) {
    nanos += cost;
    if (nanos > limit) {
      overrun();
    }
  }

  /** A class whose initializer is stopped can never be used again. */
  private void overrun() {
    for (StackTraceElement frame : new Throwable().getStackTrace()) {
      if (frame.getMethodName().equals("<clinit>")) {
        limit = nanos + MOST_A_TRIAL;
        return;
      }
    }
    throw Guards.trip();
  }
}
