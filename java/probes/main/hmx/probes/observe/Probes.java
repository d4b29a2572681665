package hmx.probes.observe;

import hmx.agent.Options;
import hmx.probes.compare.Comparisons;
import hmx.probes.compare.Recorder;
import hmx.probes.faults.Faults;
import hmx.probes.faults.Mutants;
import hmx.weave.At;
import hmx.weave.Seam;
import org.evosuite.testcase.execution.ExecutionTracer;
import org.objectweb.asm.Opcodes;

/**
 * Runs ahead of each of the host's probes. Each returns whether the host's is to be skipped, which
 * it is in a trial: those probes cost far more than the code that they watch.
 */
@Seam(id = "probes", when = Options.Extended.class)
public final class Probes {
  /** Null unless a statement is being watched. A thread that outlives its watch finds it gone. */
  private static volatile Probes current;

  private final Thread thread = Thread.currentThread();
  private final Distances distances;
  private final Work work;
  private final Comparisons trial;
  private final Reserve reserve;

  private Probes(Distances distances, Work work, Comparisons trial, Reserve reserve) {
    this.distances = distances;
    this.work = work;
    this.trial = trial;
    this.reserve = reserve;
  }

  /** Watches the current thread. The last two are null but in a trial. */
  static void start(Distances into, Work work, Comparisons comparisons, Reserve infections) {
    current = new Probes(into, work, comparisons, infections);
    Faults.watch(infections);
    if (comparisons != null) {
      Recorder.start(comparisons);
    }
  }

  static void stop() {
    current = null;
    Faults.watch(null);
    Recorder.stop();
  }

  /** In a trial, the host's patterns would be slow. */
  @At.SkipIf(
      in = "instrumentation.RegexDistance#getDistance|getRegexInstance|getNonMatchingRegexInstance",
      expect = 3)
  public static boolean skipPatterns() {
    return skip();
  }

  /** And its pool of values would be flooded. */
  @At.SkipIf(in = "ConstantPoolManager#addDynamicConstant")
  public static boolean skipConstants() {
    return skip();
  }

  @At.SkipIf(
      in =
          "ExecutionTracer#enteredMethod|leftMethod|returnValue|passedDefinition|passedUse"
              + "|passedFieldMethodCall",
      expect = 7)
  public static boolean skip() {
    Probes own = ofThisThread();
    return own != null && own.trial != null;
  }

  /** Runs for each line of the project's code. */
  @At.Entry(in = "ExecutionTracer#checkTimeout")
  public static void tick() {
    Probes own = ofThisThread();
    if (own != null) {
      own.work.line();
    }
  }

  @At.SkipIf(in = "ExecutionTracer#passedLine")
  public static boolean line(@At.Arg(2) int line) {
    Probes own = watching();
    if (own != null) {
      Recorder.line();
      own.work.tracedLine();
      own.distances.note(line, Distances.LINE, 0);
      own.distances.obstacles.line(line);
    }
    return skip();
  }

  @At.SkipIf(in = "ExecutionTracer#passedMutation")
  public static boolean mutant(double infection, int mutant) {
    Probes own = infection == 0 ? watching() : null;
    if (own != null) {
      own.distances.note(mutant, Distances.MUTANT, 0);
      if (own.reserve != null) {
        own.reserve.noteInfection(Mutants.ofHost(mutant));
      }
    }
    return skip();
  }

  @At.SkipIf(in = "ExecutionTracer#passedBranch(int, int, int, int)")
  public static boolean branch(int value, int opcode, int decision) {
    Probes own = watching();
    if (own == null) {
      return skip();
    } else if (opcode <= Opcodes.IFNE) {
      Recorder.zero(value, ~decision);
    } else {
      Recorder.sign(value, ~decision);
    }
    return own.decide(decision, opcode - Opcodes.IFEQ, value);
  }

  @At.SkipIf(in = "ExecutionTracer#passedBranch(int, int, int, int, int)")
  public static boolean branch(int left, int right, int opcode, int decision) {
    Probes own = watching();
    if (own == null) {
      return skip();
    }
    Recorder.ints(left, right, ~decision);
    return own.decide(decision, opcode - Opcodes.IF_ICMPEQ, (double) left - right);
  }

  @At.SkipIf(in = "ExecutionTracer#passedBranch(Object, Object, int, int, int)")
  public static boolean branch(Object left, Object right, int opcode, int decision) {
    Probes own = watching();
    if (own == null) {
      return skip();
    }
    Recorder.same(left, right, ~decision);
    return own.decide(decision, opcode - Opcodes.IF_ACMPEQ, left == right ? 0 : 1);
  }

  @At.SkipIf(in = "ExecutionTracer#passedBranch(Object, int, int, int)")
  public static boolean branch(Object value, int opcode, int decision) {
    Probes own = watching();
    if (own == null) {
      return skip();
    }
    Recorder.absent(value, ~decision);
    return own.decide(decision, opcode - Opcodes.IFNULL, value == null ? 0 : 1);
  }

  /**
   * @param test in the JVM's order, which puts each before its opposite: ==, !=, <, >=, >, <=
   * @param gap the left side less the right
   */
  private boolean decide(int decision, int test, double gap) {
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
    work.decision();
    distances.note(decision, Distances.TRUE_SIDE, opposite ? toFail : toHold);
    distances.note(decision, Distances.FALSE_SIDE, opposite ? toHold : toFail);
    if (trial != null) {
      trial.decided(decision);
    }
    return trial != null;
  }

  private static Probes ofThisThread() {
    Probes probes = current;
    return probes != null && probes.thread == Thread.currentThread() ? probes : null;
  }

  /** The host switches its tracer off while it runs the user's code for its own ends. */
  private static Probes watching() {
    Probes own = ofThisThread();
    return own != null && ExecutionTracer.isEnabled() ? own : null;
  }
}
