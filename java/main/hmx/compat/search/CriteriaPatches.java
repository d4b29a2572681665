package hmx.compat.search;

import static hmx.patch.Rewrites.atCalls;
import static hmx.patch.Rewrites.atReturns;
import static hmx.patch.Rewrites.atStart;
import static hmx.patch.Rewrites.call;
import static hmx.patch.Rewrites.code;
import static hmx.patch.Rewrites.earlyExit;
import static hmx.patch.Rewrites.onEntry;
import static hmx.patch.Rewrites.skipIf;

import hmx.patch.Host;
import hmx.patch.Patch;
import hmx.patch.Rewrite;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Cures for criteria, most of which were written for the search over suites. */
final class CriteriaPatches {
  private static final String HOOKS = "hmx/compat/search/Criteria.";
  private static final String DATA_FLOW = "org/evosuite/coverage/dataflow/";
  private static final String ALGORITHMS = "org/evosuite/ga/metaheuristics/";
  private static final String IS_NULL = "java/util/Objects.isNull(Ljava/lang/Object;)Z";

  private CriteriaPatches() {}

  static List<Patch> all() {
    return Arrays.asList(
        patch(
            atReturns(
                "isCriterionEnabled",
                () ->
                    code(
                        new VarInsnNode(Opcodes.ALOAD, 0),
                        call(HOOKS + "orBorrowed(ZLjava/lang/Object;)Z"))),
            "org/evosuite/ga/archive/ArchiveUtils"),
        new Patch(
            "readability",
            "the criterion READABILITY ends in a stack trace",
            Host::isGenerator,
            onEntry("generateTestSuite", HOOKS + "replaceReadability()V"),
            "org/evosuite/TestSuiteGenerator"),
        new Patch(
            "strong-mutation",
            "a mutant counts as strongly killed whenever neither run throws",
            Host::isGenerator,
            atCalls(
                "getMutationResult",
                "org/evosuite/testcase/execution/ExecutionResult.noThrownExceptions",
                asked ->
                    code(
                        asked.clone(null),
                        new InsnNode(Opcodes.ICONST_1),
                        new InsnNode(Opcodes.IXOR))),
            "org/evosuite/coverage/mutation/StrongMutationTestFitness"),
        patch(CriteriaPatches::keepInstructionsHome, DATA_FLOW + "AllDefsCoverageTestFitness"),
        // The master's copy of a goal may name a definition that only the client has found.
        new Patch(
            "def-use-goals",
            "DEFUSE crashes when the master reads a goal",
            Host::isGenerator,
            skipIf("initRegularDefUse", IS_NULL).and(skipIf("initParameterUse", IS_NULL)),
            DATA_FLOW + "DefUseCoverageTestFitness"),
        patch(
            skipIf("searchStarted", HOOKS + "hasNoGoals(L" + ALGORITHMS + "GeneticAlgorithm;)Z"),
            "org/evosuite/statistics/StatisticsListener"),
        patch(CriteriaPatches::haveNoGoalsBeforeTheSearch, ALGORITHMS + "mosa/DynaMOSA"));
  }

  private static Patch patch(Rewrite rewrite, String type) {
    return new Patch(
        "criteria",
        "the default search crashes on some criteria, and on those without a goal",
        SearchPatches::hasDynaMosa,
        rewrite,
        type);
  }

  /** Goals travel to the master with their tests, but instructions cannot be serialized. */
  private static boolean keepInstructionsHome(ClassNode type) {
    boolean found = false;
    for (FieldNode field : type.fields) {
      if (field.name.equals("targetDef") || field.name.equals("uses")) {
        field.access |= Opcodes.ACC_TRANSIENT;
        found = true;
      }
    }
    return found;
  }

  /** Without a goal the search never starts, and so never makes its manager of goals. */
  private static boolean haveNoGoalsBeforeTheSearch(ClassNode type) {
    if (type.methods.stream().noneMatch(method -> method.name.equals("getFitnessFunctions"))) {
      // 1.1.0 does not ask the manager.
      return true;
    }
    for (FieldNode field : type.fields) {
      if (field.name.equals("goalsManager")) {
        return atStart(
                "getFitnessFunctions",
                method ->
                    earlyExit(
                        code(
                            new VarInsnNode(Opcodes.ALOAD, 0),
                            new FieldInsnNode(Opcodes.GETFIELD, type.name, field.name, field.desc)),
                        Opcodes.IFNONNULL,
                        code(
                            call("java/util/Collections.emptyList()Ljava/util/List;"),
                            new InsnNode(Opcodes.ARETURN))))
            .apply(type);
      }
    }
    return false;
  }
}
