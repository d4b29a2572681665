package hmx.fast.trace;

import static hmx.fast.patch.SpeedUps.speedUp;
import static hmx.patch.Rewrites.atStart;
import static hmx.patch.Rewrites.call;
import static hmx.patch.Rewrites.code;
import static hmx.patch.Rewrites.inMethod;
import static hmx.patch.Rewrites.onEntry;
import static hmx.patch.Rewrites.onEntryWithThis;
import static hmx.patch.Rewrites.redirect;
import static hmx.patch.Rewrites.shortcut;
import static hmx.patch.Rewrites.skipIfWithThis;

import hmx.patch.Patch;
import hmx.patch.Rewrite;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Puts {@link FastTrace} in place of the host's trace. */
public final class TracePatches {
  private static final String EXECUTION = "org/evosuite/testcase/execution/";
  private static final String TRACE = EXECUTION + "ExecutionTraceImpl";
  private static final String FAST = "hmx/fast/trace/FastTrace";

  private TracePatches() {}

  public static List<Patch> all() {
    return Arrays.asList(
        speedUp(
            "trace",
            "every probe looks up a dozen boxed maps",
            ((Rewrite) TracePatches::exposeHeldTrace)
                .and(inMethod("<init>()", TracePatches::makeFastTrace)),
            EXECUTION + "ExecutionTraceProxy"),
        speedUp(
            "trace-readers",
            "the fast trace is incomplete",
            skipIfWithThis("branchPassed", FAST + ".takesBranch(L" + TRACE + ";IIDD)Z")
                .and(readers()),
            TRACE),
        speedUp(
            "trace-threads",
            "several threads can write to one fast trace",
            onEntry("setCheckCallerThread", FAST + ".setCheckCallerThread(Z)V"),
            EXECUTION + "ExecutionTracer"),
        speedUp(
            "mutant-probes",
            "a mutant's probe makes five calls to learn nothing",
            redirect(
                EXECUTION + "ExecutionTrace.mutationPassed",
                "hmx/fast/trace/Mutants.passed(L" + EXECUTION + "ExecutionTrace;ID)V"),
            EXECUTION + "ExecutionTracer"),
        speedUp(
            "covered-lines",
            "the covered lines are collected again for each line",
            redirect(
                EXECUTION + "ExecutionTrace.getCoveredLines()",
                FAST + ".targetLines(L" + EXECUTION + "ExecutionTrace;)Ljava/util/Set;"),
            "org/evosuite/coverage/line/LineCoverageTestFitness"),
        speedUp(
            "goal-distances",
            "every call of a test is scanned again for each goal",
            shortcut(
                "getDistance",
                "hmx/fast/trace/GoalDistances.of(L"
                    + EXECUTION
                    + "ExecutionResult;Lorg/evosuite/coverage/branch/Branch;ZLjava/lang/String;Ljava/lang/String;)"
                    + "Lorg/evosuite/coverage/ControlFlowDistance;"),
            "org/evosuite/coverage/branch/ControlFlowDistanceCalculator"));
  }

  private static Rewrite readers() {
    return readingAll("clone", "equals", "hashCode", "toString")
        .and(
            reading(
                "DISTANCES",
                "getCoveredTrueBranches",
                "getCoveredFalseBranches",
                "getTrueDistance",
                "getFalseDistance",
                "hasTrueDistance",
                "hasFalseDistance",
                "getTrueDistances",
                "getFalseDistances"))
        .and(reading("PASSES", "getCoveredPredicates", "getPredicateExecutionCount"))
        .and(reading("TOTALS", "getTrueDistancesSum", "getFalseDistancesSum"))
        .and(
            reading(
                "BRANCH_CONTEXTS",
                "getTrueDistancesContext",
                "getFalseDistancesContext",
                "getPredicateContextExecutionCount"))
        .and(
            reading(
                "METHODS",
                "getCoveredMethods",
                "getCoveredBranchlessMethods",
                "getMethodExecutionCount"))
        .and(reading("METHOD_CONTEXTS", "getMethodContextCount"))
        .and(reading("LINES", "getCoverageData", "getCoveredLines", "getAllCoveredLines"))
        .and(reading("RETURNS", "getReturnData"))
        .and(
            reading(
                "MUTANTS",
                "getMutationDistance",
                "getMutationDistances",
                "getTouchedMutants",
                "getInfectedMutants",
                "wasMutationTouched"))
        .and(reading("CALLS", "getMethodCalls"));
  }

  /** The part goes by its name, since loading it now would load the class that is being patched. */
  private static Rewrite reading(String part, String... readers) {
    String type = "Lhmx/fast/trace/Part;";
    return each(
        readers,
        reader ->
            atStart(
                reader,
                method ->
                    code(
                        new VarInsnNode(Opcodes.ALOAD, 0),
                        new FieldInsnNode(Opcodes.GETSTATIC, "hmx/fast/trace/Part", part, type),
                        call(FAST + ".beforeReading(L" + TRACE + ";" + type + ")V"))));
  }

  private static Rewrite readingAll(String... readers) {
    return each(
        readers, reader -> onEntryWithThis(reader, FAST + ".beforeReadingAll(L" + TRACE + ";)V"));
  }

  private static Rewrite each(String[] methods, Function<String, Rewrite> rewrite) {
    return Arrays.stream(methods).map(rewrite).reduce(type -> true, Rewrite::and);
  }

  private static boolean makeFastTrace(MethodNode constructor) {
    boolean found = false;
    for (AbstractInsnNode instruction : constructor.instructions) {
      if (instruction.getOpcode() == Opcodes.NEW
          && ((TypeInsnNode) instruction).desc.equals(TRACE)) {
        ((TypeInsnNode) instruction).desc = FAST;
        found = true;
      } else if (instruction.getOpcode() == Opcodes.INVOKESPECIAL
          && ((MethodInsnNode) instruction).owner.equals(TRACE)) {
        ((MethodInsnNode) instruction).owner = FAST;
      }
    }
    return found;
  }

  private static boolean exposeHeldTrace(ClassNode proxy) {
    String type = "L" + TRACE + ";";
    MethodNode getter = new MethodNode(Opcodes.ACC_PUBLIC, "heldTrace", "()" + type, null, null);
    getter.visitVarInsn(Opcodes.ALOAD, 0);
    getter.visitFieldInsn(Opcodes.GETFIELD, proxy.name, "trace", type);
    getter.visitInsn(Opcodes.ARETURN);
    proxy.methods.add(getter);
    proxy.interfaces.add("hmx/fast/trace/TraceHolder");
    return proxy.fields.stream().anyMatch(field -> field.name.equals("trace"));
  }
}
