package hmx.evosuite.confirm;

import hmx.compat.mocks.RealCalls;
import hmx.compat.runs.Hush;
import java.text.NumberFormat;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.evosuite.Properties;
import org.evosuite.rmi.ClientServices;
import org.evosuite.rmi.service.ClientState;
import org.evosuite.statistics.RuntimeVariable;
import org.evosuite.statistics.StatisticsSender;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.TestFitnessFunction;
import org.evosuite.testsuite.TestSuiteChromosome;

/** Hooks in the host's work after the search, in the order in which they run. */
public final class Confirming {
  /** What the host says of a suite that may yet lose tests. */
  private static final Pattern EARLY =
      Pattern.compile(
          "\\* (Client-\\d+: )?(Going to analyze the coverage|Coverage (analysis for|of) criterion"
              + "|Total number of goals|Number of covered goals|Generated \\d+ tests"
              + "|Resulting test suite's)| - Missed goal");

  /** Null unless a suite is on its way to being confirmed. */
  private static Confirming current;

  private final Figures figures = new Figures();
  private final Kills kills = new Kills();
  private final Hush hush = Hush.where((level, text) -> EARLY.matcher(text).lookingAt());

  private Confirming() {}

  public static void begin() throws IllegalAccessException, Properties.NoSuchParameterException {
    // By name, since the types and constants differ between hosts.
    boolean isWanted =
        Properties.JUNIT_TESTS
            && !Properties.NO_RUNTIME_DEPENDENCY
            && !Properties.getStringValue("junit_check").equalsIgnoreCase("false")
            && Properties.TEST_FORMAT.name().matches("JUNIT[45]")
            && !Properties.STRATEGY.name().equals("REGRESSION");
    current = isWanted ? new Confirming() : null;
  }

  public static void beginAnalysis(TestSuiteChromosome suite, Properties.Criterion criterion) {
    if (current != null) {
      current.figures.begin(criterion);
    }
  }

  /** Stands in for {@code isCoveredBy}. */
  public static boolean isCovered(TestFitnessFunction goal, TestSuiteChromosome suite) {
    return current == null ? goal.isCoveredBy(suite) : current.figures.note(goal, suite);
  }

  /** Stands in for the host's report on the minimized suite. */
  public static void send(TestSuiteChromosome suite) {
    StatisticsSender.executedAndThenSendIndividualToMaster(suite);
    if (current != null) {
      current.figures.keep(suite);
      RealCalls.forget();
    }
  }

  public static void beginAssertions(TestCase test, Set<?> killed) {
    if (current != null) {
      current.kills.begin(test, killed);
    }
  }

  /** Stands in for {@code Set.add}, by which the host counts a mutant as killed. */
  public static boolean add(Set<Object> set, Object element) {
    if (current != null) {
      current.kills.noteAdded(set, element);
    }
    return set.add(element);
  }

  public static void endAssertions() {
    if (current != null) {
      current.kills.end();
    }
  }

  /** Stands in for the formatting of the mutation score. */
  public static String format(NumberFormat format, double score) {
    if (current != null) {
      current.kills.noteScore(score);
    }
    return format.format(score);
  }

  /** Whether the host's own check is to be skipped. */
  public static boolean isOn() {
    return current != null;
  }

  public static void end(TestSuiteChromosome suite) {
    Confirming ending = current;
    if (ending == null) {
      return;
    }
    current = null;
    ending.hush.end();
    ClientServices.getInstance().getClientNode().changeState(ClientState.JUNIT_CHECK);
    Confirmation confirmation = new Confirmation(suite.getTests());
    if (!suite.getTests().isEmpty()) {
      Figures.say("Compiling and checking tests");
      confirmation.run();
    }
    List<TestCase> kept = confirmation.pruning.tests;
    suite.clearTests();
    kept.forEach(suite::addTest);
    ending.figures.report(kept);
    ending.kills.report(kept);
    int flawed = confirmation.pruning.flawed.size();
    Figures.track(RuntimeVariable.HadUnstableTests, flawed > 0);
    Figures.track(RuntimeVariable.NumUnstableTests, flawed);
  }
}
