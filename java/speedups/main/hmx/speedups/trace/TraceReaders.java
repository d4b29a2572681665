package hmx.speedups.trace;

import static hmx.weave.Code.addMethod;
import static hmx.weave.Code.code;
import static hmx.weave.Code.load;
import static hmx.weave.Code.makeInstead;
import static hmx.weave.Code.replaceBody;

import hmx.weave.At;
import hmx.weave.Fix;
import hmx.weave.Rewrite;
import org.evosuite.testcase.execution.ExecutionTraceImpl;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Puts the fast trace in the place of the host's, and fills each part of that as it is read. */
@Fix.PartOf(FastTrace.class)
public final class TraceReaders {
  private static final String READER = "ExecutionTraceImpl#";
  private static final String TRACE = "org/evosuite/testcase/execution/ExecutionTraceImpl";

  /** By name, since loading it would load the host. */
  private static final String FAST = "hmx/speedups/trace/FastTrace";

  private TraceReaders() {}

  @At.Entry(
      in =
          READER
              + "getCoveredTrueBranches|getCoveredFalseBranches|getTrueDistance"
              + "|getFalseDistance|hasTrueDistance|hasFalseDistance"
              + "|getTrueDistances|getFalseDistances",
      expect = 8)
  public static void distances(@At.This ExecutionTraceImpl trace) {
    FastTrace.fill(trace, Part.DISTANCES);
  }

  @At.Entry(in = READER + "getCoveredPredicates|getPredicateExecutionCount", expect = 2)
  public static void passes(@At.This ExecutionTraceImpl trace) {
    FastTrace.fill(trace, Part.PASSES);
  }

  @At.Entry(in = READER + "getTrueDistancesSum|getFalseDistancesSum", expect = 2)
  public static void totals(@At.This ExecutionTraceImpl trace) {
    FastTrace.fill(trace, Part.TOTALS);
  }

  @At.Entry(
      in =
          READER
              + "getTrueDistancesContext|getFalseDistancesContext|getPredicateContextExecutionCount",
      expect = 3)
  public static void branchContexts(@At.This ExecutionTraceImpl trace) {
    FastTrace.fill(trace, Part.BRANCH_CONTEXTS);
  }

  @At.Entry(
      in = READER + "getCoveredMethods|getCoveredBranchlessMethods|getMethodExecutionCount",
      expect = 3)
  public static void methods(@At.This ExecutionTraceImpl trace) {
    FastTrace.fill(trace, Part.METHODS);
  }

  @At.Entry(in = READER + "getMethodContextCount")
  public static void methodContexts(@At.This ExecutionTraceImpl trace) {
    FastTrace.fill(trace, Part.METHOD_CONTEXTS);
  }

  @At.Entry(in = READER + "getCoverageData|getCoveredLines|getAllCoveredLines", expect = 4)
  public static void lines(@At.This ExecutionTraceImpl trace) {
    FastTrace.fill(trace, Part.LINES);
  }

  @At.Entry(in = READER + "getReturnData")
  public static void returns(@At.This ExecutionTraceImpl trace) {
    FastTrace.fill(trace, Part.RETURNS);
  }

  @At.Entry(
      in =
          READER
              + "getMutationDistance|getMutationDistances|getTouchedMutants"
              + "|getInfectedMutants|wasMutationTouched",
      expect = 5)
  public static void mutants(@At.This ExecutionTraceImpl trace) {
    FastTrace.fill(trace, Part.MUTANTS);
  }

  @At.Entry(in = READER + "getMethodCalls")
  public static void calls(@At.This ExecutionTraceImpl trace) {
    FastTrace.fill(trace, Part.CALLS);
  }

  @At.Rewritten(in = "ExecutionTraceProxy#<init>()")
  static final class MakeFastTrace implements Rewrite {
    @Override
    public boolean apply(ClassNode type, MethodNode method) {
      MethodNode getter = addMethod(type, "heldTrace", "()L" + TRACE + ";");
      replaceBody(
          getter,
          code(load(0), new FieldInsnNode(GETFIELD, type.name, "trace", "L" + TRACE + ";")));
      type.interfaces.add(Type.getInternalName(TraceHolder.class));
      return makeInstead(method, TRACE, FAST);
    }
  }
}
