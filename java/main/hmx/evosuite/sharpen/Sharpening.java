package hmx.evosuite.sharpen;

import hmx.evosuite.observe.Reserve;
import hmx.evosuite.options.Log;
import java.util.Locale;
import java.util.Set;
import org.evosuite.Properties;
import org.evosuite.testcase.execution.ExecutionObserver;
import org.evosuite.testcase.execution.TestCaseExecutor;
import org.evosuite.testsuite.TestSuiteChromosome;
import org.evosuite.testsuite.TestSuiteMinimizer;

/** The step between the host's minimization and its assertions. */
public final class Sharpening {
  /** It may take this share of the search's budget, within these seconds. */
  private static final double TIME_SHARE = 0.2;

  private static final int LEAST_SECONDS = 3;
  private static final int MOST_SECONDS = 20;

  static final Targets TARGETS = new Targets();

  /** Null unless a search has left one. */
  private static Reserve reserve;

  private static boolean timed;

  private Sharpening() {}

  /** {@code byClock} is whether the search's budget was in seconds. */
  public static void afterSearch(Reserve trials, boolean byClock) {
    reserve = trials;
    timed = byClock;
  }

  /** Stands in for the host's call of its minimizer. */
  public static void minimize(
      TestSuiteMinimizer minimizer, TestSuiteChromosome suite, boolean perTest) {
    minimizer.minimize(suite, perTest);
    Reserve trials = reserve;
    reserve = null;
    if (trials == null
        || !Properties.ASSERTIONS
        || Properties.ASSERTION_STRATEGY != Properties.AssertionStrategy.MUTATION
        || !hasMutants()) {
      return;
    }
    TestCaseExecutor executor = TestCaseExecutor.getInstance();
    Set<ExecutionObserver> observers = executor.getExecutionObservers();
    try {
      sharpen(suite, trials);
    } catch (RuntimeException | LinkageError | AssertionError e) {
      Log.warn("sharpening failed (" + e + "). The suite keeps all that it covers.");
    } finally {
      executor.setExecutionObservers(observers);
    }
  }

  private static void sharpen(TestSuiteChromosome suite, Reserve trials) {
    long start = System.nanoTime();
    double share = timed ? TIME_SHARE * Properties.SEARCH_BUDGET : 0;
    double seconds = Math.max(LEAST_SECONDS, Math.min(MOST_SECONDS, share));
    Viewer viewer = new Viewer(timed, (long) (seconds * 1e9));
    Hunt hunt = new Hunt(viewer);
    hunt.inSuite(suite.getTests());
    int killed = 0;
    for (Killer killer : hunt.killers) {
      if (killer.view != null && killer.view.isWhole) {
        TARGETS.add(killer.test, killer.killed);
        killed += killer.killed.size();
      }
    }
    hunt.inReserve(trials);
    Additions additions = new Additions(suite, viewer, TARGETS);
    additions.add(hunt.killers);
    Log.info(
        String.format(
            Locale.ROOT,
            ": the suite killed %d mutants, and %d more with %d tests and %d looks added, in %.1f"
                + " s",
            killed,
            additions.mutants,
            additions.tests,
            additions.looks,
            (System.nanoTime() - start) / 1e9));
  }

  /** The search's classes have mutants only if a criterion needs them. */
  private static boolean hasMutants() {
    boolean has = false;
    for (Properties.Criterion criterion : Properties.CRITERION) {
      has |= criterion.name().endsWith("MUTATION");
    }
    return has;
  }
}
