package hmx.evosuite;

import hmx.bridge.LibraryException;
import hmx.bridge.Version;
import hmx.evosuite.guard.Journal;
import hmx.evosuite.observe.Loading;
import hmx.evosuite.options.Counters;
import hmx.evosuite.options.Log;
import hmx.evosuite.options.Parameters;
import hmx.evosuite.options.Preflight;
import hmx.evosuite.options.Tally;
import java.util.Arrays;
import java.util.List;
import org.evosuite.Properties;
import org.evosuite.ga.Chromosome;
import org.evosuite.ga.operators.crossover.CrossOverFunction;
import org.evosuite.strategy.TestGenerationStrategy;
import org.evosuite.testsuite.TestSuiteChromosome;

/** HMX's part in a search, from the line that announces it to the one that sums it up. */
public final class Search {
  // By name, since the constants differ between hosts. MAP-Elites keeps its crossover to itself.
  private static final List<String> STRATEGIES_WITHOUT_CROSSOVER =
      Arrays.asList("RANDOM", "RANDOM_FIXED", "REGRESSION", "DSE", "MAP_ELITES", "LLMSTRATEGY");
  private static final List<String> ALGORITHMS_WITHOUT_CROSSOVER =
      Arrays.asList(
          "RANDOM_SEARCH",
          "MIO",
          "ONE_PLUS_ONE_EA",
          "MU_PLUS_LAMBDA_EA",
          "MU_LAMBDA_EA",
          "MAP_ELITES");

  /** The running search's operator, or null. */
  private static Operator operator;

  private Search() {}

  /** Stands in for the strategy's {@code generateTests}, on the thread that the sandbox trusts. */
  public static TestSuiteChromosome run(TestGenerationStrategy strategy) throws LibraryException {
    if (!Parameters.enabled) {
      return strategy.generateTests();
    }
    Preflight.loadLibrary();
    Log.info(
        " " + Version.current() + ": hybrid multi-level crossover, preset " + Parameters.preset);
    String idle = choiceWithoutCrossover();
    if (idle != null) {
      Log.warn(
          idle
              + " does not cross tests with the configured operator, so multi_level_crossover has"
              + " no effect. Use MOSA, DYNAMOSA or MONOTONIC_GA.");
    }
    operator = new Operator(Parameters.settings());
    long start = System.nanoTime();
    try {
      Journal.beginSearch();
      TestSuiteChromosome found = strategy.generateTests();
      Journal.endSearch(found);
      return found;
    } finally {
      finish(System.nanoTime() - start, idle != null);
    }
  }

  /** Filters the operator that an algorithm is given. */
  public static CrossOverFunction wrap(CrossOverFunction stock) {
    // 1.0.6's regression strategy has chromosomes of its own, which HMX cannot edit.
    boolean regression = Properties.STRATEGY.name().equals("REGRESSION");
    return operator == null || regression || stock instanceof HybridCrossOver
        ? stock
        : new HybridCrossOver(stock, operator);
  }

  /** Runs after the algorithm has evaluated an individual. */
  public static void evaluated(Chromosome individual) {
    if (operator != null) {
      operator.evaluated(individual);
    }
  }

  private static void finish(long nanos, boolean warned) {
    Tally tally = operator.close();
    operator = null;
    Loading.setSearchIsOver(true);
    tally.searchNanos = nanos;
    Log.info(": " + tally.summary());
    if (tally.crossovers == 0 && !warned) {
      Log.warn(
          "the search did not cross any tests, so multi_level_crossover had no effect. It ended"
              + " before it bred, or crossover_rate is 0.");
    }
    Counters.send(tally);
  }

  private static String choiceWithoutCrossover() {
    if (STRATEGIES_WITHOUT_CROSSOVER.contains(Properties.STRATEGY.name())) {
      return "the strategy " + Properties.STRATEGY;
    }
    if (ALGORITHMS_WITHOUT_CROSSOVER.contains(Properties.ALGORITHM.name())) {
      return "the algorithm " + Properties.ALGORITHM;
    }
    return null;
  }
}
