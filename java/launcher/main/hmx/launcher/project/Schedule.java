package hmx.launcher.project;

import hmx.agent.Memory;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Shares the machine's cores and memory, and the run's time, among the classes. */
final class Schedule {
  static final String NO_TIME = "not reached. The same command goes on from here";

  private static final int MOST_SECONDS = 60;
  private static final int LEAST_SECONDS = 2;

  /** A class takes about this long besides its search, and this many times its search. */
  private static final double OTHER_SECONDS = 4;

  private static final double SEARCH_FACTOR = 1.6;

  /** A job has a client's heap, and this much besides: its master, and the JVMs that confirm. */
  private static final long OTHER_MEGABYTES = 700;

  private static final long LEAST_HEAP = 800;
  private static final long MOST_HEAP = 1000;

  final int workers;

  private final Deque<Target> waiting;
  private final long start = System.nanoTime();
  private final double seconds;
  private final long megabytes;

  /** 0 if the user's budget is not in seconds. */
  private final int mostSeconds;

  private final double weight;
  private double weightDone;

  /** One class's turn. */
  final class Slot {
    final Target target;

    /** Of search at most, or 0 for the user's budget. */
    final int seconds;

    final long megabytes = Schedule.this.megabytes;

    private Slot(Target target, int seconds) {
      this.target = target;
      this.seconds = seconds;
    }

    long nanosLeft() {
      return (long) (secondsLeft() * 1e9);
    }
  }

  /** Takes the seconds that all classes may take together, which may be infinite. */
  Schedule(List<Target> targets, Request request, double seconds) {
    waiting = new ArrayDeque<>(targets);
    this.seconds = seconds;
    long memory = Memory.megabytes();
    long fitting =
        Math.min(
            Runtime.getRuntime().availableProcessors(), memory / (LEAST_HEAP + OTHER_MEGABYTES));
    workers =
        (int) Math.max(1, Math.min(targets.size(), request.jobs > 0 ? request.jobs : fitting));
    megabytes = Math.max(LEAST_HEAP / 2, Math.min(MOST_HEAP, memory / workers - OTHER_MEGABYTES));
    String budget = request.definitions.getOrDefault("search_budget", "" + MOST_SECONDS);
    boolean isTimed =
        request
            .definitions
            .getOrDefault("stopping_condition", "MaxTime")
            .equalsIgnoreCase("MaxTime");
    mostSeconds = isTimed && budget.matches("\\d{1,8}") ? Integer.parseInt(budget) : 0;
    weight = targets.stream().mapToDouble(Schedule::weightOf).sum();
  }

  /** Null if no class is left, or no time for one. */
  synchronized Slot next() {
    double left = secondsLeft();
    if (waiting.isEmpty() || left < OTHER_SECONDS + SEARCH_FACTOR * LEAST_SECONDS) {
      return null;
    }
    double spare = left * workers - OTHER_SECONDS * waiting.size();
    double share =
        weightOf(waiting.peek()) / waiting.stream().mapToDouble(Schedule::weightOf).sum();
    double search = Math.min(spare * share, left - OTHER_SECONDS) / SEARCH_FACTOR;
    return new Slot(waiting.pop(), (int) Math.min(mostSeconds, Math.max(LEAST_SECONDS, search)));
  }

  /** Returns an estimate of the seconds until all are done. */
  synchronized double finish(Slot slot) {
    weightDone += weightOf(slot.target);
    // The other workers are halfway through theirs.
    double done = Math.min(weight, weightDone + (workers - 1) * weightOf(slot.target) / 2);
    return Math.min(secondsLeft(), (System.nanoTime() - start) / 1e9 * (weight - done) / done);
  }

  private double secondsLeft() {
    return seconds - (System.nanoTime() - start) / 1e9;
  }

  /** Roughly in proportion to the time that it takes. */
  private static double weightOf(Target target) {
    return 4 + Math.sqrt(target.decisions);
  }
}
