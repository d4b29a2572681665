package hmx.start;

import static hmx.patch.Rewrites.atCalls;
import static hmx.patch.Rewrites.atReturns;
import static hmx.patch.Rewrites.call;
import static hmx.patch.Rewrites.code;
import static hmx.patch.Rewrites.onEntry;
import static hmx.patch.Rewrites.redirect;
import static hmx.patch.Rewrites.redirectIn;

import hmx.agent.Option;
import hmx.agent.Options;
import hmx.patch.Patch;
import hmx.patch.Rewrite;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The places where sharpening attaches. It rests on what the code of the releases does. */
final class SharpeningSeams {
  private static final String HOOKS = "hmx/evosuite/sharpen/";
  private static final String MINIMIZER = "org/evosuite/testsuite/TestSuiteMinimizer";
  private static final String SUITE = "Lorg/evosuite/testsuite/TestSuiteChromosome;";
  private static final String GENERATOR = "org/evosuite/assertion/SimpleMutationAssertionGenerator";
  private static final String TEST = "Lorg/evosuite/testcase/TestCase;";
  private static final String RESULT = "Lorg/evosuite/testcase/execution/ExecutionResult;";

  private SharpeningSeams() {}

  static List<Patch> all() {
    return Arrays.asList(
        row(
            redirect(
                MINIMIZER + ".minimize(" + SUITE + "Z",
                HOOKS + "Sharpening.minimize(L" + MINIMIZER + ";" + SUITE + "Z)V"),
            "org/evosuite/TestSuiteGenerator"),
        row(assertions(), GENERATOR));
  }

  private static Rewrite assertions() {
    String method = "addAssertions(" + TEST + "Ljava/util/Set;Ljava/util/Map;";
    String hooks = HOOKS + "Asserting.";
    return onEntry(method, hooks + "begin(" + TEST + "Ljava/util/Set;)V")
        .and(after(method, ".runTest(" + TEST + ")", hooks + "ran(" + RESULT + ")" + RESULT))
        .and(
            redirectIn(
                method,
                "org/evosuite/utils/Randomness.shuffle",
                hooks + "order(Ljava/util/List;)V"))
        .and(after(method, ".minimize", hooks + "picked()V"))
        .and(atReturns(method, () -> code(call(hooks + "end()V"))));
  }

  private static Rewrite after(String method, String callee, String hook) {
    return atCalls(method, GENERATOR + callee, each -> code(each.clone(null), call(hook)));
  }

  /** Decided as the class loads, which is after the options are read. */
  private static Patch row(Rewrite rewrite, String type) {
    return new Patch(
        "sharpening",
        "suites kill fewer mutants",
        host -> host.isGenerator() && host.isRelease(),
        node -> !isAskedFor(Options.given()) || rewrite.apply(node),
        type);
  }

  private static boolean isAskedFor(Map<String, String> given) {
    return Options.asksForExtended(given)
        && Boolean.parseBoolean(Options.value(Option.HMX_SHARPEN, given));
  }
}
