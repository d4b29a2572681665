package hmx.start;

import static hmx.patch.Rewrites.onEntry;
import static hmx.patch.Rewrites.redirect;
import static hmx.patch.Rewrites.redirectIn;

import hmx.agent.Options;
import hmx.patch.Patch;
import hmx.patch.Rewrite;
import java.util.Arrays;
import java.util.List;

/** The places where the extended preset cuts short what would use up the budget. */
final class PatienceSeams {
  private static final String HOOKS = "hmx/evosuite/observe/Patience.";
  private static final String HANDLER = "org/evosuite/testcase/execution/TimeoutHandler";
  private static final String ALGORITHM = "org/evosuite/ga/metaheuristics/GeneticAlgorithm";
  private static final String CONCURRENT = "Ljava/util/concurrent/";

  private PatienceSeams() {}

  static List<Patch> all() {
    String arguments = CONCURRENT + "Callable;" + CONCURRENT + "ExecutorService;JZ";
    return Arrays.asList(
        row(
            redirect(
                HANDLER + ".execute",
                HOOKS + "execute(L" + HANDLER + ";" + arguments + ")Ljava/lang/Object;"),
            "org/evosuite/testcase/execution/TestCaseExecutor"),
        row(
            type ->
                firstPopulation("generateRandomPopulation").apply(type)
                    || firstPopulation("getRandomPopulation").apply(type),
            ALGORITHM),
        row(
            onEntry("doIntercept", HOOKS + "countMockCall()V"),
            "org/evosuite/shaded/org/mockito/internal/creation/bytebuddy/MockMethodInterceptor"));
  }

  private static Rewrite firstPopulation(String method) {
    return redirectIn(
        method, ALGORITHM + ".isFinished", HOOKS + "hasEnoughTests(L" + ALGORITHM + ";)Z");
  }

  /** Decided as the class loads, which is after the options are read. */
  private static Patch row(Rewrite rewrite, String type) {
    return new Patch(
        "patience",
        "tests that never end use up the budget",
        host -> host.isGenerator() && host.isRelease(),
        node -> !Options.asksForExtended(Options.given()) || rewrite.apply(node),
        type);
  }
}
