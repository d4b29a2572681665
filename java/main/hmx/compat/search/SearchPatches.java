package hmx.compat.search;

import static hmx.patch.Rewrites.atReturns;
import static hmx.patch.Rewrites.before;
import static hmx.patch.Rewrites.call;
import static hmx.patch.Rewrites.code;
import static hmx.patch.Rewrites.filterArgument;
import static hmx.patch.Rewrites.inMethod;
import static hmx.patch.Rewrites.onEntry;
import static hmx.patch.Rewrites.redirect;
import static hmx.patch.Rewrites.redirectIn;
import static hmx.patch.Rewrites.skipIf;

import hmx.patch.Host;
import hmx.patch.Patch;
import hmx.patch.Rewrite;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The patches of this package. */
public final class SearchPatches {
  private static final String GOALS = "hmx/compat/search/DynamicGoals.";
  private static final String STRUCTURAL = "org/evosuite/ga/metaheuristics/mosa/structural/";
  private static final String MANAGER = STRUCTURAL + "MultiCriteriaManager";
  private static final String GRAPH = "org/jgrapht/graph/DefaultDirectedGraph";
  private static final String INSTRUCTION = "org/evosuite/graphs/cfg/BytecodeInstruction";
  private static final String OBJECT = "Ljava/lang/Object;";
  private static final String LIST = "Ljava/util/List;";
  private static final String MAP = "Ljava/util/Map;";
  private static final String SET = "Ljava/util/Set;";

  private SearchPatches() {}

  public static List<Patch> all() {
    List<Patch> table = new ArrayList<>(CriteriaPatches.all());
    table.addAll(algorithms());
    table.addAll(TypePatches.all());
    table.addAll(TypePatches.ofChoices());
    table.addAll(MutationPatches.all());
    table.addAll(ObjectPatches.all());
    table.addAll(VerdictPatches.all());
    return table;
  }

  private static List<Patch> algorithms() {
    return Arrays.asList(
        goals(goalManager(), MANAGER),
        goals(
            skipIf(
                "updateCoveredGoals",
                GOALS + "isOnlyAStep(Lorg/evosuite/testcase/TestFitnessFunction;)Z"),
            STRUCTURAL + "StructuralGoalManager"),
        goals(branchGraph(), STRUCTURAL + "BranchFitnessGraph"),
        new Patch(
            "stopping-conditions",
            "MOSA and DynaMOSA crash on MaxTests and MaxFitnessEvaluations",
            SearchPatches::hasDynaMosa,
            inMethod("mapStoppingCondition", SearchPatches::returnArgumentInsteadOfThrowing),
            "org/evosuite/ga/metaheuristics/TestSuiteAdapter"),
        new Patch(
            "cellular",
            "CELLULAR_GA crashes when it has fewer offspring than cells",
            Host::isGenerator,
            onEntry("replacePopulations", "hmx/compat/search/Cells.fill(" + LIST + LIST + ")V"),
            "org/evosuite/ga/metaheuristics/CellularGA"));
  }

  static boolean hasDynaMosa(Host host) {
    return host.isGenerator() && !host.isLegacy();
  }

  private static Patch goals(Rewrite rewrite, String type) {
    return new Patch(
        "dynamosa-goals",
        "DynaMOSA crashes on target_method, and on criteria other than its defaults",
        SearchPatches::hasDynaMosa,
        rewrite,
        type);
  }

  private static Rewrite goalManager() {
    return filterArgument("<init>(" + LIST, GOALS + "begin(" + LIST + ")" + LIST)
        .and(
            before(
                "",
                each ->
                    each.getOpcode() == Opcodes.PUTFIELD
                        && ((FieldInsnNode) each).name.equals("dependencies"),
                () -> code(call(GOALS + "tolerant(" + MAP + ")" + MAP))))
        .and(
            redirect(
                INSTRUCTION + ".getControlDependencies",
                GOALS + "controlDependencies(L" + INSTRUCTION + ";)" + SET))
        .and(
            redirectIn(
                "<init>",
                "org/slf4j/Logger.error(Ljava/lang/String;" + OBJECT + ")",
                GOALS + "noteOtherCriterion(" + OBJECT + OBJECT + OBJECT + ")V"))
        .and(
            atReturns(
                "<init>(" + LIST,
                () ->
                    code(
                        new VarInsnNode(Opcodes.ALOAD, 1),
                        new VarInsnNode(Opcodes.ALOAD, 0),
                        new FieldInsnNode(Opcodes.GETFIELD, MANAGER, "dependencies", MAP),
                        new VarInsnNode(Opcodes.ALOAD, 0),
                        new FieldInsnNode(Opcodes.GETFIELD, MANAGER, "currentGoals", SET),
                        call(GOALS + "adoptOrphans(" + LIST + MAP + SET + ")V"))))
        .and(
            atReturns(
                "calculateFitness",
                () ->
                    code(
                        new VarInsnNode(Opcodes.ALOAD, 0),
                        new FieldInsnNode(Opcodes.GETFIELD, MANAGER, "currentGoals", SET),
                        call(GOALS + "dropTakenSteps(" + SET + ")V"))));
  }

  private static Rewrite branchGraph() {
    return redirect(
            GRAPH + ".addEdge", GOALS + "link(L" + GRAPH + ";" + OBJECT + OBJECT + ")" + OBJECT)
        .and(
            redirect(
                GRAPH + ".outgoingEdgesOf",
                GOALS + "edgesFrom(L" + GRAPH + ";" + OBJECT + ")" + SET));
  }

  /** Only the type parameter differs between a condition on suites and one on tests. */
  private static boolean returnArgumentInsteadOfThrowing(MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      if (instruction.getOpcode() == Opcodes.ATHROW) {
        method.instructions.insertBefore(instruction, new VarInsnNode(Opcodes.ALOAD, 0));
        method.instructions.set(instruction, new InsnNode(Opcodes.ARETURN));
      }
    }
    return (method.access & Opcodes.ACC_STATIC) != 0;
  }
}
