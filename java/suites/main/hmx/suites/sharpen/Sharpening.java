package hmx.suites.sharpen;

import hmx.agent.Options;
import hmx.probes.observe.Reserve;
import hmx.shim.Search;
import hmx.shim.bridge.Advisor;
import hmx.shim.bridge.NativeEngine;
import hmx.shim.bridge.RequestWriter;
import hmx.shim.options.Log;
import hmx.shim.options.Parameters;
import hmx.suites.facts.Wording;
import hmx.suites.shrink.Repeats;
import hmx.weave.At;
import hmx.weave.Seam;
import java.util.Arrays;
import java.util.Locale;
import org.evosuite.Properties;
import org.evosuite.testcase.TestCase;
import org.evosuite.testsuite.TestSuiteChromosome;

/** Adds to a suite what makes faults show, before the host's assertions and after them. */
@Seam(id = "sharpening", hosts = "releases", when = Options.Sharpening.class, required = false)
public final class Sharpening {
  /** It may take this share of the search's time, within these seconds. */
  private static final double TIME_SHARE = 0.2;

  private static final int LEAST_SECONDS = 3;
  private static final int MOST_SECONDS = 20;

  /**
   * A test is run only four times for its facts, so it may be slower than one that meets mutants.
   */
  private static final long SLOWEST_NANOS = 1_000_000_000;

  private Sharpening() {}

  /** Takes the minimized suite, and the search's sample of trials or null. */
  public static void sharpen(TestSuiteChromosome suite, Reserve trials, Targets targets) {
    if (trials != null
        && Properties.ASSERTIONS
        && Properties.ASSERTION_STRATEGY == Properties.AssertionStrategy.MUTATION
        && hasMutants()) {
      ObservedRuns.during("sharpening", () -> seekKills(suite, trials, targets));
    }
  }

  /** The host has loaded the classes again, and made its own assertions. */
  @At.Return(in = "TestSuiteGeneratorHelper#addAssertions")
  public static void stateFacts(TestSuiteChromosome suite) {
    Targets targets = Search.part(Targets.class, Targets::new);
    ObservedRuns runner = new ObservedRuns(null, true, Long.MAX_VALUE, SLOWEST_NANOS);
    // Its own time, since the host's assertions may have used up that of the phase.
    long end = System.nanoTime() + MOST_SECONDS * 1_000_000_000L;
    ObservedRuns.during(
        "sharpening",
        () -> {
          for (TestCase test : suite.getTests()) {
            if (Properties.ASSERTION_STRATEGY != Properties.AssertionStrategy.MUTATION
                || (Search.isTimed() ? System.nanoTime() > end : runner.shareGone() > 1)) {
              return;
            }

            Observation real = runner.real(test);
            // The writer cuts a test at its exception.
            if (real.isWhole && real.results.size() == test.size()) {
              boolean isBare =
                  !real.threw && test.getAssertions().stream().allMatch(Repeats::cannotFail);
              real.facts.choose(targets.factsOf(test), isBare);
              runner.repeat(real);
              Wording.add(test, real.facts);
            }
          }
        });
  }

  private static void seekKills(TestSuiteChromosome suite, Reserve trials, Targets targets) {
    long start = System.nanoTime();
    double seconds = Search.seconds(TIME_SHARE, LEAST_SECONDS, MOST_SECONDS);
    ObservedRuns runner = new ObservedRuns(trials, seconds);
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
            ": the suite killed %d mutants, and %d more with further assertions and %d tests,"
                + " in %.1f s",
            search.killed,
            additions.mutants,
            additions.tests,
            (System.nanoTime() - start) / 1e9));
  }

  /** The search's classes have mutants only if a criterion needs them. */
  private static boolean hasMutants() {
    return Arrays.stream(Properties.CRITERION).anyMatch(each -> each.name().endsWith("MUTATION"));
  }
}
