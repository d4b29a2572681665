package hmx.speedups.trace;

import hmx.weave.At;
import hmx.weave.SpeedUp;
import java.util.Set;
import org.evosuite.testcase.execution.ExecutionTrace;
import org.evosuite.testcase.execution.ExecutionTraceImpl;

/**
 * Probes record into primitives, and a call context is found in a tree. EvoSuite's maps are filled
 * only when read. 1.0.6 takes contexts from the thread's stack, which is now walked once for a call
 * and not at each branch, except in recursion and constructors.
 *
 * <p>The host's trace with a {@link Recording} in front. Events go to the recording until the test
 * ends. Later ones, which are rare, go to the host's own code, as do all under settings that a
 * recording cannot serve.
 */
@SpeedUp(id = "fast-trace")
public final class FastTrace extends ExecutionTraceImpl {
  private static final Part[] PARTS = Part.values();
  private static final int ALL_PARTS = (1 << PARTS.length) - 1;

  private static boolean anyThread;

  /** Takes events. Null before the first, and after the test. */
  private Recording open;

  /** Of the test that ended. Null if there is none, or if the host's code has added to it. */
  private Recording closed;

  private boolean started;
  private int filled = ALL_PARTS;
  private Set<Integer> targetLines;
  private Object lastStaticRead;

  /** Follows the host's switch that lets every thread write to a trace. */
  @At.Entry(in = "ExecutionTracer#setCheckCallerThread")
  public static void setCheckCallerThread(boolean check) {
    anyThread = !check;
  }

  /** Returns whether it took the event. */
  @At.SkipIf(in = "ExecutionTraceImpl#branchPassed")
  public static boolean takesBranch(
      @At.This ExecutionTraceImpl trace,
      int branch,
      int bytecodeId,
      double toTrue,
      double toFalse) {
    Recording recording = trace instanceof FastTrace ? ((FastTrace) trace).recording() : null;
    if (recording != null) {
      recording.branch(branch, toTrue, toFalse);
    }
    return recording != null;
  }

  static void fill(ExecutionTraceImpl trace, Part part) {
    if (trace instanceof FastTrace) {
      ((FastTrace) trace).fill(part);
    }
  }

  /** Runs first in the host's methods that read or replace everything. */
  @At.Entry(in = "ExecutionTraceImpl#clone|equals|hashCode|toString", expect = 5)
  public static void beforeReadingAll(@At.This ExecutionTraceImpl trace) {
    for (Part part : PARTS) {
      fill(trace, part);
    }
  }

  /** Stands in for {@code getCoveredLines} where the caller only reads the set. */
  @At.Call(in = "LineCoverageTestFitness", to = "ExecutionTrace#getCoveredLines()", expect = 2)
  public static Set<Integer> targetLines(ExecutionTrace trace) {
    FastTrace fast = heldBy(trace);
    if (fast == null || fast.closed == null) {
      return trace.getCoveredLines();
    }
    if (fast.targetLines == null) {
      fast.targetLines = fast.getCoveredLines();
    }
    return fast.targetLines;
  }

  /** The recording that holds all of a finished trace, or null. */
  static Recording recordingOf(ExecutionTrace trace) {
    FastTrace fast = heldBy(trace);
    return fast == null ? null : fast.closed;
  }

  static void claimMutants(ExecutionTrace trace) {
    FastTrace fast = heldBy(trace);
    Recording recording = fast == null ? null : fast.open;
    if (recording != null) {
      recording.mutants.serve(trace);
    }
  }

  private static FastTrace heldBy(ExecutionTrace trace) {
    Object held = trace instanceof TraceHolder ? ((TraceHolder) trace).heldTrace() : trace;
    return held instanceof FastTrace ? (FastTrace) held : null;
  }

  @Override
  public void linePassed(String className, String methodName, int line) {
    Recording recording = recording();
    if (recording == null) {
      super.linePassed(className, methodName, line);
    } else {
      recording.line(className, methodName, line);
    }
  }

  @Override
  public void enteredMethod(String className, String methodName, Object caller) {
    Recording recording = recording();
    if (recording == null) {
      super.enteredMethod(className, methodName, caller);
    } else {
      recording.enter(className, methodName);
    }
  }

  @Override
  public void exitMethod(String className, String methodName) {
    Recording recording = recording();
    if (recording == null) {
      super.exitMethod(className, methodName);
    } else {
      recording.leave(className, methodName);
    }
  }

  @Override
  public void returnValue(String className, String methodName, int value) {
    Recording recording = recording();
    if (recording == null) {
      super.returnValue(className, methodName, value);
    } else {
      recording.returned(className, methodName, value);
    }
  }

  @Override
  public void mutationPassed(int mutant, double distance) {
    Recording recording = recording();
    if (recording == null) {
      super.mutationPassed(mutant, distance);
    } else {
      recording.mutants.touched(mutant, distance);
    }
  }

  @Override
  public void getStaticPassed(String className, String fieldName) {
    if (className != lastStaticRead) {
      super.getStaticPassed(className, fieldName);
      lastStaticRead = className;
    }
  }

  @Override
  public boolean wasMutationTouched(int mutant) {
    return closed == null ? super.wasMutationTouched(mutant) : closed.mutants.placeOf(mutant) >= 0;
  }

  @Override
  public double getMutationDistance(int mutant) {
    int place = closed == null ? -1 : closed.mutants.placeOf(mutant);
    return place < 0 ? super.getMutationDistance(mutant) : closed.mutants.distances[place];
  }

  @Override
  public synchronized void finishCalls() {
    started = true;
    super.finishCalls();
    Recording recording = open;
    if (recording != null) {
      open = null;
      recording.mutants.serve(null);
      recording.stack.finishDownTo(0);
      closed = recording;
      filled = 0;
    }
  }

  @Override
  public void clear() {
    finishCalls();
    handOver();
    lastStaticRead = null;
    super.clear();
  }

  private Recording recording() {
    Recording recording = open;
    return recording != null ? recording : start();
  }

  private synchronized Recording start() {
    if (started) {
      handOver();
      return null;
    }
    String unmet = anyThread ? "tracing every thread" : TraceNeeds.unmet();
    if (unmet == null) {
      open = new Recording(new TraceNeeds());
    } else {
      Notices.once(
          "hmx_fast leaves the traces to EvoSuite, because " + unmet + " needs them whole.");
    }
    started = true;
    return open;
  }

  private void handOver() {
    if (closed != null) {
      beforeReadingAll(this);
      closed = null;
    }
  }

  private void fill(Part part) {
    int bit = 1 << part.ordinal();
    if ((filled & bit) == 0) {
      filled |= bit;
      part.fill(closed, this);
    }
  }
}
