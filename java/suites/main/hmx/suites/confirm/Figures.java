package hmx.suites.confirm;

import hmx.probes.existing.Existing;
import hmx.shim.Search;
import hmx.shim.options.Log;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.evosuite.Properties;
import org.evosuite.coverage.CoverageCriteriaAnalyzer;
import org.evosuite.ga.FitnessFunction;
import org.evosuite.rmi.ClientServices;
import org.evosuite.statistics.RuntimeVariable;
import org.evosuite.statistics.StatisticsSender;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.TestChromosome;
import org.evosuite.testcase.TestFitnessFunction;
import org.evosuite.testcase.execution.TestCaseExecutor;
import org.evosuite.testsuite.TestSuiteChromosome;
import org.evosuite.utils.LoggingUtils;

/**
 * Which test covers which goal, so that coverage can be given for the tests that stay. The host can
 * tell only until it makes assertions, for which it loads the project afresh.
 */
final class Figures {
  /** Each further test would run the mutant once more. */
  private static final int MOST_KILLERS = 3;

  private final List<Analysis> analyses = new ArrayList<>();
  private List<TestCase> tests;

  /** The same tests, with the results of their runs and none of the later changes. */
  private TestSuiteChromosome copy;

  /** The goals of one criterion, and the tests that cover each. */
  private static final class Analysis {
    Properties.Criterion criterion;
    final List<TestFitnessFunction> goals = new ArrayList<>();
    final List<BitSet> coverers = new ArrayList<>();

    /** The goals that the user's own tests cover, or null. */
    BitSet byExisting;
  }

  void begin(Properties.Criterion criterion) {
    analyses.add(new Analysis());
    analyses.get(analyses.size() - 1).criterion = criterion;
  }

  boolean note(TestFitnessFunction goal, TestSuiteChromosome suite) {
    Analysis analysis = analyses.get(analyses.size() - 1);
    int most = isStrong(analysis.criterion) ? MOST_KILLERS : Integer.MAX_VALUE;
    List<TestChromosome> all = suite.getTestChromosomes();
    BitSet coverers = new BitSet();
    for (int i = 0; i < all.size() && coverers.cardinality() < most; i++) {
      coverers.set(i, goal.isCovered(all.get(i)));
    }
    analysis.goals.add(goal);
    analysis.coverers.add(coverers);
    return !coverers.isEmpty();
  }

  /** Runs once the host has the results of all tests. */
  void keep(TestSuiteChromosome suite) {
    if (analyses.isEmpty()) {
      CoverageCriteriaAnalyzer.analyzeCoverage(suite);
    }
    Existing existing = Search.part(Existing.class);
    for (Analysis each : analyses) {
      if (existing != null && each.criterion == Properties.Criterion.BRANCH) {
        each.byExisting = new BitSet();
        IntStream.range(0, each.goals.size())
            .filter(i -> existing.reach.covers(each.goals.get(i)))
            .forEach(each.byExisting::set);
      }
    }
    tests = suite.getTests();
    copy = suite.clone();
    for (int i = 0; i < suite.size(); i++) {
      // A clone forgets the result of a test that is marked as changed.
      TestChromosome test = copy.getTestChromosome(i);
      if (test.getLastExecutionResult() == null) {
        test.setLastExecutionResult(TestCaseExecutor.runTest(test.getTestCase()));
      }
    }
  }

  /** One line for the tests that could not be made plain, and the coverage that went with them. */
  void reportLoss(List<TestCase> written) {
    BitSet kept = new BitSet();
    for (int i = 0; i < tests.size(); i++) {
      TestCase test = tests.get(i);
      kept.set(i, written.stream().anyMatch(each -> each == test));
    }
    boolean hasUsual =
        analyses.stream().anyMatch(each -> each.criterion.name().matches("LINE|BRANCH"));
    StringJoiner lost = new StringJoiner(" and ").setEmptyValue("no goal");
    for (Analysis each : analyses) {
      long count =
          each.coverers.stream().filter(by -> !by.isEmpty() && !by.intersects(kept)).count();
      if (each.criterion.name().matches("LINE|BRANCH") || (count > 0 && !hasUsual)) {
        lost.add(
            count
                + " of "
                + each.goals.size()
                + " "
                + each.criterion.name().toLowerCase(Locale.ROOT)
                + " goals");
      }
    }
    if (kept.cardinality() < tests.size()) {
      Log.info(
          ": left out "
              + Pruning.count(tests.size() - kept.cardinality(), "test")
              + " that cannot be plain, and with that "
              + lost);
    }
  }

  /** Prints what the host would have, and corrects what it has sent to the master. */
  void report(List<TestCase> written) {
    BitSet kept = new BitSet();
    List<TestChromosome> all = new ArrayList<>(copy.getTestChromosomes());
    List<Integer> lengths = new ArrayList<>();
    copy.clearTests();
    for (int i = 0; i < tests.size(); i++) {
      TestCase test = tests.get(i);
      if (written.stream().anyMatch(each -> each == test)) {
        kept.set(i);
        all.get(i).getTestCase().clearCoveredGoals();
        lengths.add(test.size());
        copy.addTest(all.get(i));
      }
    }
    Map<String, String> bits = new TreeMap<>();
    double sum = 0;
    int searched = Math.min(analyses.size(), Properties.CRITERION.length);
    for (int i = 0; i < analyses.size(); i++) {
      double coverage = report(analyses.get(i), kept, i >= searched || Properties.COVERAGE, bits);
      if (i < searched) {
        sum += coverage;
        credit(analyses.get(i), kept, coverage);
      }
    }
    track(RuntimeVariable.CoverageBitString, String.join("", bits.values()));
    double mean = sum / Math.max(1, searched);
    if (Math.abs(copy.getCoverage() - mean) > 1e-9) {
      new ArrayList<>(copy.getCoverageValues().keySet())
          .forEach(each -> copy.setCoverage(each, mean));
    }
    StatisticsSender.executedAndThenSendIndividualToMaster(copy);
    for (int i = 0; i < lengths.size(); i++) {
      copy.getTestChromosome(i).getTestCase().chop(lengths.get(i));
    }
    StatisticsSender.sendIndividualToMaster(copy);
    say("Generated " + copy.size() + " tests with total length " + copy.totalLengthOfTestCases());
    say(
        "Resulting test suite's coverage: "
            + percent(mean)
            + (searched > 1 ? " (average coverage for all fitness functions)" : ""));
    analyses.stream()
        .filter(each -> each.byExisting != null)
        .findFirst()
        .ifPresent(each -> reportGain(each, kept));
  }

  private static void reportGain(Analysis branches, BitSet kept) {
    long together =
        IntStream.range(0, branches.goals.size())
            .filter(i -> branches.byExisting.get(i) || branches.coverers.get(i).intersects(kept))
            .count();
    Log.info(
        ": of "
            + branches.goals.size()
            + " branch goals the existing tests cover "
            + branches.byExisting.cardinality()
            + ", and with this suite "
            + together);
  }

  static void track(RuntimeVariable variable, Object value) {
    if (variable != null) {
      ClientServices.track(variable, value);
    }
  }

  static void say(String line) {
    LoggingUtils.getEvoLogger().info("* {}", line);
  }

  static String percent(double share) {
    return NumberFormat.getPercentInstance().format(share);
  }

  private double report(Analysis analysis, BitSet kept, boolean aloud, Map<String, String> bits) {
    Properties.Criterion criterion = analysis.criterion;
    List<String> lines =
        new ArrayList<>(Arrays.asList("Coverage analysis for criterion " + criterion));
    StringBuilder marks = new StringBuilder();
    int covered = 0;
    int total = analysis.goals.size();
    for (int i = 0; i < total; i++) {
      boolean isCovered = analysis.coverers.get(i).intersects(kept);
      marks.append(isCovered ? '1' : '0');
      covered += isCovered ? 1 : 0;
      if (!isCovered && Properties.PRINT_MISSED_GOALS) {
        lines.add(" - Missed goal " + analysis.goals.get(i));
      }
    }
    double coverage = total == 0 ? 1 : (double) covered / total;
    lines.add(
        "Coverage of criterion "
            + criterion
            + ": "
            + percent(coverage)
            + (total == 0 ? " (no goals)" : ""));
    if (total > 0) {
      lines.add("Total number of goals: " + total);
      lines.add("Number of covered goals: " + covered);
    }
    for (String line : aloud ? lines : new ArrayList<String>()) {
      LoggingUtils.getEvoLogger().info(line.startsWith(" ") ? "{}" : "* {}", line);
    }
    bits.put(criterion.name(), marks.toString());
    track(CoverageCriteriaAnalyzer.getBitStringVariable(criterion), marks.toString());
    // The variables of these two hold a score of the whole suite, which is no share of goals.
    if (!criterion.name().matches("RHO|AMBIGUITY")) {
      track(CoverageCriteriaAnalyzer.getCoverageVariable(criterion), coverage);
    }
    return coverage;
  }

  /** The master takes the count of covered goals and the timelines from the suite itself. */
  private void credit(Analysis analysis, BitSet kept, double coverage) {
    for (int i = 0; i < analysis.goals.size(); i++) {
      if (analysis.coverers.get(i).intersects(kept)) {
        copy.getTestChromosome(0).getTestCase().addCoveredGoal(analysis.goals.get(i));
      }
    }
    for (FitnessFunction<?> each : new ArrayList<>(copy.getCoverageValues().keySet())) {
      String name = each.getClass().getSimpleName().replaceAll("Coverage|SuiteFitness", "");
      if (name.equalsIgnoreCase(analysis.criterion.name())) {
        copy.setCoverage(each, coverage);
      }
    }
  }

  private static boolean isStrong(Properties.Criterion criterion) {
    return criterion.name().matches("(STRONG)?MUTATION");
  }
}
