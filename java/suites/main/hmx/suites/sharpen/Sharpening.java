package hmx.suites.sharpen;

import hmx.agent.Option;
import hmx.agent.Options;
import hmx.probes.observe.Reserve;
import hmx.shim.Search;
import hmx.shim.bridge.Advisor;
import hmx.shim.bridge.NativeEngine;
import hmx.shim.bridge.RequestWriter;
import hmx.shim.options.Log;
import hmx.shim.options.Parameters;
import hmx.weave.At;
import hmx.weave.Condition;
import hmx.weave.Host;
import hmx.weave.Seam;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import org.evosuite.Properties;
import org.evosuite.testcase.execution.ExecutionObserver;
import org.evosuite.testcase.execution.TestCaseExecutor;
import org.evosuite.testsuite.TestSuiteChromosome;
import org.evosuite.testsuite.TestSuiteMinimizer;

/** The step between the host's minimization and its assertions. */
@Seam(id = "sharpening", hosts = "releases", when = Sharpening.Asked.class, required = false)
public final class Sharpening {
  /** It may take this share of the search's budget, within these seconds. */
  private static final double TIME_SHARE = 0.2;

  private static final int LEAST_SECONDS = 3;
  private static final int MOST_SECONDS = 20;

  private Sharpening() {}

  @At.Call(
      in = "TestSuiteGenerator",
      to = "TestSuiteMinimizer#minimize(TestSuiteChromosome, boolean)")
  public static void minimize(
      TestSuiteMinimizer minimizer, TestSuiteChromosome suite, boolean perTest) {
    minimizer.minimize(suite, perTest);
    Reserve trials = Search.take(Reserve.class);
    Targets targets = Search.keep(new Targets());
    if (trials == null
        || !Properties.ASSERTIONS
        || Properties.ASSERTION_STRATEGY != Properties.AssertionStrategy.MUTATION
        || !hasMutants()) {
      return;
    }
    TestCaseExecutor executor = TestCaseExecutor.getInstance();
    Set<ExecutionObserver> observers = executor.getExecutionObservers();
    try {
      sharpen(suite, trials, targets);
    } catch (RuntimeException | LinkageError | AssertionError e) {
      Log.warn("sharpening failed (" + e + "). The suite keeps all that it covers.");
    } finally {
      executor.setExecutionObservers(observers);
    }
  }

  private static void sharpen(TestSuiteChromosome suite, Reserve trials, Targets targets) {
    boolean timed = Search.isTimed();
    long start = System.nanoTime();
    double share = timed ? TIME_SHARE * Properties.SEARCH_BUDGET : 0;
    double seconds = Math.max(LEAST_SECONDS, Math.min(MOST_SECONDS, share));
    ObservedRuns runner = new ObservedRuns(timed, (long) (seconds * 1e9));
    KillSearch search = new KillSearch(suite, runner, targets);
    NativeEngine engine = new NativeEngine(Parameters.settings());
    try {
      search.run(new Advisor(engine, new RequestWriter()), trials);
    } finally {
      engine.close();
    }
    Additions additions = search.additions;
    Log.info(
        String.format(
            Locale.ROOT,
            ": the suite killed %d mutants, and %d more with %d tests and %d getter chains added,"
                + " in %.1f s",
            search.killed,
            additions.mutants,
            additions.tests,
            additions.chains,
            (System.nanoTime() - start) / 1e9));
  }

  /** The search's classes have mutants only if a criterion needs them. */
  private static boolean hasMutants() {
    return Arrays.stream(Properties.CRITERION).anyMatch(each -> each.name().endsWith("MUTATION"));
  }

  static final class Asked implements Condition {
    @Override
    public boolean holds(Host host) {
      return Options.isExtended()
          && Boolean.parseBoolean(Options.value(Option.HMX_SHARPEN, Options.given()));
    }
  }
}
