package hmx.suites.confirm;

import hmx.agent.Options;
import hmx.fixes.jdk.Requirements;
import hmx.fixes.runs.Delivery;
import hmx.fixes.runs.Hush;
import hmx.fixes.runtime.standins.RealCalls;
import hmx.shim.Search;
import hmx.shim.options.Parameters;
import hmx.suites.shrink.Repeats;
import hmx.weave.At;
import hmx.weave.Seam;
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
@Seam(id = "confirm", when = Options.Extended.class, required = false, order = 1)
public final class Confirming {
  private static final String AFTER_SEARCH = "TestSuiteGenerator#postProcessTests";
  private static final String ANALYSIS =
      "CoverageCriteriaAnalyzer#analyzeCoverage(TestSuiteChromosome, Properties$Criterion,"
          + " boolean)";
  private static final String CHOICE =
      "SimpleMutationAssertionGenerator#addAssertions(TestCase, Set, Map)";

  /** What the host says of a suite that may yet lose tests. */
  private static final Pattern EARLY =
      Pattern.compile(
          "\\* (Client-\\d+: )?(Going to analyze the coverage|Coverage (analysis for|of)"
              + " criterion|Total number of goals|Number of covered goals|Generated \\d+"
              + " tests|Resulting test suite's|Property NO_RUNTIME|WARNING: Not including the"
              + " runtime)| - Missed goal");

  private final Figures figures = new Figures();
  private final Kills kills = new Kills();
  private final Hush hush = Hush.where((level, text) -> EARLY.matcher(text).lookingAt());

  private Confirming() {}

  @At.Entry(in = AFTER_SEARCH)
  public static void begin() throws IllegalAccessException, Properties.NoSuchParameterException {
    if (isOursToWrite() && Requirements.isSuiteChecked()) {
      Search.keep(new Confirming());
    }
  }

  @At.Entry(in = ANALYSIS)
  public static void beginAnalysis(@At.Arg(1) Properties.Criterion criterion) {
    Confirming current = Search.part(Confirming.class);
    if (current != null) {
      current.figures.begin(criterion);
    }
  }

  @At.Call(in = ANALYSIS, to = "TestFitnessFunction#isCoveredBy(TestSuiteChromosome)")
  public static boolean isCovered(TestFitnessFunction goal, TestSuiteChromosome suite) {
    Confirming current = Search.part(Confirming.class);
    return current == null ? goal.isCoveredBy(suite) : current.figures.note(goal, suite);
  }

  /** Stands in for the host's report on the minimized suite. */
  @At.Call(in = AFTER_SEARCH, to = "StatisticsSender#executedAndThenSendIndividualToMaster")
  public static void send(TestSuiteChromosome suite) {
    StatisticsSender.executedAndThenSendIndividualToMaster(suite);
    Confirming current = Search.part(Confirming.class);
    if (current != null) {
      current.figures.keep(suite);
      RealCalls.forget();
    }
  }

  @At.Entry(in = CHOICE)
  public static void beginAssertions(TestCase test, Set<?> killed) {
    Confirming current = Search.part(Confirming.class);
    if (current != null) {
      current.kills.begin(test, killed);
    }
  }

  /** Stands in for {@code Set.add}, by which the host counts a mutant as killed. */
  @At.Call(in = CHOICE, to = "Set#add", expect = 5)
  public static boolean add(Set<Object> set, Object element) {
    Confirming current = Search.part(Confirming.class);
    if (current != null) {
      current.kills.noteAdded(set, element);
    }
    return set.add(element);
  }

  @At.Return(in = CHOICE)
  public static void endAssertions() {
    Confirming current = Search.part(Confirming.class);
    if (current != null) {
      current.kills.end();
    }
  }

  @At.Call(
      in = "MutationAssertionGenerator#calculateMutationScore",
      to = "NumberFormat#format(double)",
      expect = 2)
  public static String format(NumberFormat format, double score) {
    Confirming current = Search.part(Confirming.class);
    if (current != null) {
      current.kills.noteScore(score);
    }
    return format.format(score);
  }

  /** Whether the host's own check is to be skipped. */
  @At.SkipIf(in = "TestSuiteGenerator#compileAndCheckTests")
  public static boolean isOn() {
    return Search.part(Confirming.class) != null;
  }

  @At.Return(in = AFTER_SEARCH)
  public static void end(TestSuiteChromosome suite) {
    Confirming ending = Search.take(Confirming.class);
    if (Parameters.tidy && isOursToWrite()) {
      Repeats.dropFrom(
          suite.getTests(), ending == null ? (test, dropped) -> {} : ending.kills::forgive);
    }
    if (ending == null) {
      if (Parameters.tidy && isOursToWrite() && !suite.getTests().isEmpty()) {
        Search.keep(new WriterRuns());
        new Confirmation(suite.getTests()).writeUnchecked();
        Search.take(WriterRuns.class);
      }
      return;
    }
    ending.hush.end();
    ClientServices.getInstance().getClientNode().changeState(ClientState.JUNIT_CHECK);
    Confirmation confirmation = new Confirmation(suite.getTests());
    if (!suite.getTests().isEmpty()) {
      Figures.say("Compiling and checking tests");
      Search.keep(new WriterRuns());
      confirmation.run();
      Search.take(WriterRuns.class);
    } else if (Properties.NO_RUNTIME_DEPENDENCY) {
      Delivery.prepareNone();
    }
    List<TestCase> kept = confirmation.pruning.tests;
    suite.clearTests();
    kept.forEach(suite::addTest);
    if (Properties.NO_RUNTIME_DEPENDENCY) {
      ending.figures.reportLoss(kept);
    }
    ending.figures.report(kept);
    ending.kills.report(kept);
    int flawed = confirmation.pruning.flawed.size();
    Figures.track(RuntimeVariable.HadUnstableTests, flawed > 0);
    Figures.track(RuntimeVariable.NumUnstableTests, flawed);
  }

  private static boolean isOursToWrite() {
    return Properties.JUNIT_TESTS
        && Properties.TEST_FORMAT.name().matches("JUNIT[45]")
        && !Properties.STRATEGY.name().equals("REGRESSION");
  }
}
