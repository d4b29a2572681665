package hmx.probes;

import hmx.probes.observe.TrialRunner;
import hmx.probes.observe.Watcher;
import java.util.function.LongSupplier;

/** Keeps the time that trials take in step with the host's, at the pace that the operator sets. */
final class Allowance {
  /** So that a long phase of the host's is not followed by trials far past the search's budget. */
  private static final long MOST_NANOS = 500_000_000;

  /** What a round costs besides its trials, where the wall clock may not be asked. */
  private static final long NANOS_A_ROUND = 1_000_000;

  private final LongSupplier clock;
  private long rounds;
  private long last;
  private long nanos;

  /** Under a time budget it goes by the wall clock, and otherwise by estimates that repeat. */
  Allowance(boolean timed, Watcher watcher, TrialRunner runner) {
    clock =
        timed
            ? System::nanoTime
            : () -> watcher.estimatedNanos() + runner.estimatedNanos() + rounds * NANOS_A_ROUND;
    last = clock.getAsLong();
  }

  /** The time since the last call was the host's. */
  void earn(double pace) {
    nanos = Math.min(MOST_NANOS, nanos + (long) (pace * lap()));
  }

  /** The time since the last call went into a round of trials. */
  void spend() {
    rounds++;
    nanos -= lap();
  }

  /** There is nothing to try, and time is not saved up. */
  void forfeit() {
    nanos = 0;
  }

  boolean isLeft() {
    return nanos > 0;
  }

  private long lap() {
    long before = last;
    last = clock.getAsLong();
    return last - before;
  }
}
