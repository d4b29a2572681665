package hmx.start;

import static hmx.patch.Rewrites.filterResultWithThis;
import static hmx.patch.Rewrites.onEntry;
import static hmx.patch.Rewrites.redirect;
import static hmx.patch.Rewrites.redirectIn;

import hmx.agent.Options;
import hmx.patch.Host;
import hmx.patch.Patch;
import hmx.patch.Rewrite;
import java.util.Arrays;
import java.util.List;

/** The places where the extended preset cuts short what would use up the budget. */
final class PatienceSeams {
  private static final String HOOKS = "hmx/evosuite/observe/Patience.";
  private static final String GUARDS = "hmx/evosuite/guard/Guards.";
  private static final String STATEMENT = "org/evosuite/testcase/statements/Statement";
  private static final String CHROMOSOME = "Lorg/evosuite/testcase/TestChromosome;";
  private static final String TEST = "Lorg/evosuite/testcase/TestCase;";
  private static final String RESULT = "Lorg/evosuite/testcase/execution/ExecutionResult;";
  private static final String EXECUTOR = "org/evosuite/testcase/execution/TestCaseExecutor";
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
            EXECUTOR),
        row(
            type ->
                firstPopulation("generateRandomPopulation").apply(type)
                    || firstPopulation("getRandomPopulation").apply(type),
            ALGORITHM),
        row(
            onEntry("doIntercept", HOOKS + "countMockCall()V"),
            "org/evosuite/shaded/org/mockito/internal/creation/bytebuddy/MockMethodInterceptor"),
        guard(
            redirect(
                STATEMENT + ".execute",
                GUARDS
                    + ("execute(L" + STATEMENT + ";Lorg/evosuite/testcase/execution/Scope;")
                    + "Ljava/io/PrintStream;)Ljava/lang/Throwable;"),
            "org/evosuite/testcase/execution/TestRunnable"),
        guard(
            filterResultWithThis(
                "isWorse",
                GUARDS + "isWorse(ZLjava/lang/Object;Ljava/lang/Object;" + CHROMOSOME + ")Z"),
            "org/evosuite/testcase/TestCaseMinimizer"),
        guard(
            filterResultWithThis(
                "execute(" + TEST + "I)" + RESULT,
                GUARDS + "salvage(" + RESULT + "L" + EXECUTOR + ";" + TEST + "I)" + RESULT),
            EXECUTOR),
        guard(
            onEntry("<init>", GUARDS + "mark()V"),
            "org/evosuite/runtime/TooManyResourcesException"),
        guard(onEntry("<init>", GUARDS + "mark()V"), EXECUTOR + "$TimeoutExceeded"));
  }

  private static Rewrite firstPopulation(String method) {
    return redirectIn(
        method, ALGORITHM + ".isFinished", HOOKS + "hasEnoughTests(L" + ALGORITHM + ";)Z");
  }

  private static Patch guard(Rewrite rewrite, String type) {
    return new Patch(
        "guards",
        "a test that a guard stopped is credited with the code that caught it",
        Host::isGenerator,
        Options.ifExtended(rewrite),
        type);
  }

  private static Patch row(Rewrite rewrite, String type) {
    return new Patch(
        "patience",
        "tests that never end use up the budget",
        host -> host.isGenerator() && host.isRelease(),
        Options.ifExtended(rewrite),
        type);
  }
}
