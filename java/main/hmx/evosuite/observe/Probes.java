package hmx.evosuite.observe;

import hmx.evosuite.compare.Comparisons;
import hmx.evosuite.compare.Recorder;
import org.evosuite.testcase.execution.ExecutionTracer;
import org.objectweb.asm.Opcodes;

/**
 * Runs ahead of each of the host's probes. Each returns whether the host's is to be skipped, which
 * it is in a trial: those probes cost far more than the code that they watch.
 */
public final class Probes {
  /** The thread whose statement is being watched, or null. */
  private static volatile Thread thread;

  private static Distances distances;

  /** Null but in a trial. */
  private static Comparisons trial;

  private static Reserve reserve;

  private Probes() {}

  /** Watches the current thread. The last two are null for one of the host's own tests. */
  static void start(Distances into, Comparisons comparisons, Reserve infections) {
    reserve = infections;
    distances = into;
    trial = comparisons;
    thread = Thread.currentThread();
    if (comparisons != null) {
      Recorder.start(comparisons);
    }
  }

  static void stop() {
    thread = null;
    trial = null;
    Recorder.stop();
  }

  public static boolean skip() {
    return trial != null && thread == Thread.currentThread();
  }

  /** Runs for each line of the project's code. */
  public static void tick() {
    if (thread == Thread.currentThread()) {
      Work.line();
    }
  }

  public static boolean line(String type, String method, int line) {
    if (isWatched()) {
      Work.tracedLine();
      distances.note(line, Distances.LINE, 0);
      distances.obstacles.line(line);
    }
    return skip();
  }

  public static boolean mutant(double infection, int mutant) {
    if (infection == 0 && isWatched()) {
      distances.note(mutant, Distances.MUTANT, 0);
      if (reserve != null) {
        reserve.noteInfection(mutant);
      }
    }
    return skip();
  }

  public static boolean branch(int value, int opcode, int decision) {
    if (!isWatched()) {
      return skip();
    } else if (opcode <= Opcodes.IFNE) {
      Recorder.zero(value, ~decision);
    } else {
      Recorder.sign(value, ~decision);
    }
    return decide(decision, opcode - Opcodes.IFEQ, value);
  }

  public static boolean branch(int left, int right, int opcode, int decision) {
    if (!isWatched()) {
      return skip();
    }
    Recorder.ints(left, right, ~decision);
    return decide(decision, opcode - Opcodes.IF_ICMPEQ, (double) left - right);
  }

  public static boolean branch(Object left, Object right, int opcode, int decision) {
    if (!isWatched()) {
      return skip();
    }
    Recorder.same(left, right, ~decision);
    return decide(decision, opcode - Opcodes.IF_ACMPEQ, left == right ? 0 : 1);
  }

  public static boolean branch(Object value, int opcode, int decision) {
    if (!isWatched()) {
      return skip();
    }
    Recorder.absent(value, ~decision);
    return decide(decision, opcode - Opcodes.IFNULL, value == null ? 0 : 1);
  }

  /** The host switches its tracer off while it runs the user's code for its own ends. */
  private static boolean isWatched() {
    return thread == Thread.currentThread() && ExecutionTracer.isEnabled();
  }

  /**
   * @param test in the JVM's order, which puts each before its opposite: ==, !=, <, >=, >, <=
   * @param gap the left side less the right
   */
  private static boolean decide(int decision, int test, double gap) {
    double toHold;
    double toFail;
    if (test < 2) {
      toHold = Math.abs(gap);
      toFail = gap == 0 ? 1 : 0;
    } else {
      double excess = test < 4 ? gap : -gap;
      toHold = Math.max(0, excess + 1);
      toFail = Math.max(0, -excess);
    }
    boolean opposite = test % 2 == 1;
    Work.decision();
    distances.note(decision, Distances.TRUE_SIDE, opposite ? toFail : toHold);
    distances.note(decision, Distances.FALSE_SIDE, opposite ? toHold : toFail);
    Comparisons comparisons = trial;
    if (comparisons != null) {
      comparisons.decided(decision);
    }
    return comparisons != null;
  }
}
