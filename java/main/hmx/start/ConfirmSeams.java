package hmx.start;

import static hmx.patch.Rewrites.atReturns;
import static hmx.patch.Rewrites.call;
import static hmx.patch.Rewrites.code;
import static hmx.patch.Rewrites.onEntry;
import static hmx.patch.Rewrites.redirectIn;
import static hmx.patch.Rewrites.skipIf;

import hmx.agent.Options;
import hmx.patch.Host;
import hmx.patch.Patch;
import hmx.patch.Rewrite;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.VarInsnNode;

/** The places where confirming attaches. */
final class ConfirmSeams {
  private static final String HOOKS = "hmx/evosuite/confirm/Confirming.";
  private static final String SUITE = "Lorg/evosuite/testsuite/TestSuiteChromosome;";
  private static final String GOAL = "org/evosuite/testcase/TestFitnessFunction";
  private static final String CRITERION = "Lorg/evosuite/Properties$Criterion;";
  private static final String TEST = "Lorg/evosuite/testcase/TestCase;";
  private static final String SET = "Ljava/util/Set;";

  private ConfirmSeams() {}

  static List<Patch> all() {
    String analysis = "analyzeCoverage(" + SUITE + CRITERION + "Z";
    String assertions = "addAssertions(" + TEST + SET + "Ljava/util/Map;";
    return Arrays.asList(
        row(afterSearch(), "TestSuiteGenerator"),
        row(
            onEntry(analysis, HOOKS + "beginAnalysis(" + SUITE + CRITERION + ")V")
                .and(
                    redirectIn(
                        analysis,
                        GOAL + ".isCoveredBy(" + SUITE,
                        HOOKS + "isCovered(L" + GOAL + ";" + SUITE + ")Z")),
            "coverage/CoverageCriteriaAnalyzer"),
        row(
            onEntry(assertions, HOOKS + "beginAssertions(" + TEST + SET + ")V")
                .and(
                    redirectIn(
                        assertions,
                        "java/util/Set.add",
                        HOOKS + "add(" + SET + "Ljava/lang/Object;)Z"))
                .and(atReturns(assertions, () -> code(call(HOOKS + "endAssertions()V")))),
            "assertion/SimpleMutationAssertionGenerator"),
        row(
            redirectIn(
                "calculateMutationScore",
                "java/text/NumberFormat.format(D)",
                HOOKS + "format(Ljava/text/NumberFormat;D)Ljava/lang/String;"),
            "assertion/MutationAssertionGenerator"));
  }

  private static Rewrite afterSearch() {
    String method = "postProcessTests";
    return onEntry(method, HOOKS + "begin()V")
        .and(
            redirectIn(
                method,
                "org/evosuite/statistics/StatisticsSender.executedAndThenSendIndividualToMaster",
                HOOKS + "send(" + SUITE + ")V"))
        .and(skipIf("compileAndCheckTests", HOOKS + "isOn()Z"))
        .and(
            atReturns(
                method,
                () ->
                    code(new VarInsnNode(Opcodes.ALOAD, 1), call(HOOKS + "end(" + SUITE + ")V"))));
  }

  private static Patch row(Rewrite rewrite, String type) {
    return new Patch(
        "confirm",
        "a suite may fail, and its figures may be too high",
        Host::isGenerator,
        Options.ifExtended(rewrite),
        "org/evosuite/" + type);
  }
}
