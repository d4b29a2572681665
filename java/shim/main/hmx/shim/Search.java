package hmx.shim;

import hmx.agent.Version;
import hmx.shim.bridge.LibraryException;
import hmx.shim.options.Counters;
import hmx.shim.options.Log;
import hmx.shim.options.Parameters;
import hmx.shim.options.Preflight;
import hmx.shim.options.Tally;
import hmx.weave.At;
import hmx.weave.Seam;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.evosuite.Properties;
import org.evosuite.ga.Chromosome;
import org.evosuite.strategy.TestGenerationStrategy;
import org.evosuite.testsuite.TestSuiteChromosome;

/** HMX's part in the work on one class. It owns all state of that, in whichever module. */
@Seam(id = "search")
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

  private static volatile Search current = new Search();

  private final Map<Class<?>, Object> parts = new ConcurrentHashMap<>();
  private volatile Phase phase = Phase.BEFORE;
  private volatile double searchSeconds = Double.POSITIVE_INFINITY;

  /** Classes load and tests run in each. */
  public enum Phase {
    BEFORE,
    SEARCHING,
    AFTER
  }

  private Search() {}

  @At.Entry(in = "TestSuiteGenerator#generateTestSuite")
  public static void begin() {
    current = new Search();
  }

  public static Phase phase() {
    return current.phase;
  }

  public static void enter(Phase next) {
    current.phase = next;
  }

  /** Whether the budget is in seconds. Else the clock may not steer, so that a seed repeats. */
  public static boolean isTimed() {
    // By name, since the constants differ between hosts.
    return Properties.STOPPING_CONDITION.name().contains("TIME");
  }

  /**
   * A share of the search's time, within bounds. That is its budget, or less if it has ended
   * sooner. Under a count budget it is the least.
   */
  public static double seconds(double share, double least, double most) {
    double whole = isTimed() ? Math.min(Properties.SEARCH_BUDGET, current.searchSeconds) : 0;
    return Math.min(most, Math.max(least, share * whole));
  }

  /** Its object of that class, or null. A hook is static, and finds its state here. */
  public static <T> T part(Class<T> type) {
    return type.cast(current.parts.get(type));
  }

  /** Like {@link #part}, and makes one if there is none. */
  public static <T> T part(Class<T> type, Supplier<T> maker) {
    T part = part(type);
    return part == null ? keep(maker.get()) : part;
  }

  /** Keeps the object in place of any other of its class, and returns it. */
  public static <T> T keep(T part) {
    current.parts.put(part.getClass(), part);
    return part;
  }

  /** Like {@link #part}, and lets go of it. */
  public static <T> T take(Class<T> type) {
    return type.cast(current.parts.remove(type));
  }

  /** Stands in for the strategy's {@code generateTests}, on the thread that the sandbox trusts. */
  @At.Call(in = "TestSuiteGenerator", to = "TestGenerationStrategy#generateTests")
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
    keep(new Operator(Parameters.settings()));
    enter(Phase.SEARCHING);
    long start = System.nanoTime();
    try {
      return part(Operator.class).extension.around(strategy);
    } finally {
      finish(System.nanoTime() - start, idle != null);
    }
  }

  @At.Entry(in = "GeneticAlgorithm#notifyEvaluation")
  public static void evaluated(Chromosome individual) {
    Operator operator = part(Operator.class);
    if (operator != null) {
      operator.extension.evaluated(individual);
    }
  }

  @At.Entry(in = "AbstractMOSA#notifyEvaluation")
  @At.Only(hosts = "1.0.6")
  public static void evaluatedByMosa(Chromosome individual) {
    evaluated(individual);
  }

  private static void finish(long nanos, boolean warned) {
    Tally tally = take(Operator.class).close();
    enter(Phase.AFTER);
    current.searchSeconds = nanos / 1e9;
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
