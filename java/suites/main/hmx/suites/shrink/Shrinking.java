package hmx.suites.shrink;

import hmx.probes.observe.Reserve;
import hmx.shim.Search;
import hmx.shim.bridge.Advisor;
import hmx.shim.bridge.Advisor.Topic;
import hmx.shim.bridge.NativeEngine;
import hmx.shim.bridge.RequestWriter;
import hmx.shim.options.Log;
import hmx.shim.options.Parameters;
import hmx.suites.sharpen.Observation;
import hmx.suites.sharpen.ObservedRuns;
import hmx.suites.sharpen.Targets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.TestChromosome;
import org.evosuite.testcase.TestFitnessFunction;
import org.evosuite.testsuite.TestSuiteChromosome;

/**
 * Runs the versions of each test that the library asks for, and gives the suite those that hold.
 */
final class Shrinking {
  /** It may take this share of the search's time, within these seconds. */
  private static final double TIME_SHARE = 0.11;

  private static final double LEAST_SECONDS = 1.2;
  private static final double MOST_SECONDS = 15;

  /** The first look at the tests ends by this share of the time. */
  private static final double SURVEY_UNTIL = 0.5;

  /** Feats from here on are goals, and those before are numbered as mutants. */
  private static final int FIRST_GOAL = 1 << 30;

  private final long start = System.nanoTime();
  private final TestSuiteChromosome suite;
  private final Targets targets;
  private final ObservedRuns runner;
  private final List<Subject> subjects = new ArrayList<>();
  private final List<TestFitnessFunction> goals = new ArrayList<>();
  private final Map<TestFitnessFunction, Integer> goalNumbers = new HashMap<>();
  private int shrunk;

  /** A test that may shrink. */
  private static final class Subject {
    TestChromosome chromosome;
    Outline outline;
    Object ending;
    final List<Integer> feats = new ArrayList<>();
  }

  Shrinking(TestSuiteChromosome suite, Reserve trials, Targets targets) {
    this.suite = suite;
    this.targets = targets;
    runner = new ObservedRuns(trials, Search.seconds(TIME_SHARE, LEAST_SECONDS, MOST_SECONDS));
  }

  void run() {
    for (TestChromosome test : suite.getTestChromosomes()) {
      if (runner.shareGone() < SURVEY_UNTIL) {
        survey(test);
      }
    }
    NativeEngine engine = new NativeEngine(Parameters.settings());
    try {
      Advisor advisor = new Advisor(engine, new RequestWriter());
      advisor.ask(Topic.SUBJECTS, out -> out.list(subjects, each -> write(each, out)));
      Consumer<RequestWriter> time = out -> out.real(runner.shareGone());
      int[][] attempt = advisor.ask(Topic.ATTEMPT, time.andThen(out -> out.flag(false)));
      while (attempt.length > 0) {
        attempt = advisor.ask(Topic.ATTEMPT, time.andThen(judge(attempt)));
      }
    } finally {
      engine.close();
    }
    Log.info(
        String.format(
            Locale.ROOT,
            ": shrank %d of %d tests in %.1f s",
            shrunk,
            suite.size(),
            (System.nanoTime() - start) / 1e9));
  }

  /** A test stays as it is unless this run shows all its goals, since they could not be watched. */
  private void survey(TestChromosome test) {
    Subject subject = new Subject();
    subject.chromosome = test;
    subject.outline = new Outline(test.getTestCase());
    Observation seen = runner.glance(subject.outline.whole());
    for (TestFitnessFunction goal : test.getTestCase().getCoveredGoals()) {
      if (goalNumbers.putIfAbsent(goal, FIRST_GOAL + goals.size()) == null) {
        goals.add(goal);
      }
      subject.feats.add(goalNumbers.get(goal));
    }
    if (seen.isWhole && subject.feats.stream().allMatch(feat -> has(seen, feat))) {
      subject.feats.addAll(0, seen.infected);
      subject.ending = seen.ending();
      subjects.add(subject);
    }
  }

  private void write(Subject subject, RequestWriter out) {
    subject.outline.write(out);
    out.numbers(subject.feats);
    out.numbers(targets.killsOf(subject.chromosome.getTestCase()));
    out.numbers(targets.hardKillsOf(subject.chromosome.getTestCase()));
  }

  private Consumer<RequestWriter> judge(int[][] attempt) {
    Subject subject = subjects.get(attempt[0][0]);
    boolean isFinal = attempt[0][1] == 1;
    TestCase version =
        subject.outline.version(attempt[1], Arrays.copyOfRange(attempt, 4, attempt.length));
    Observation seen = runner.glance(version);
    if (!seen.isWhole
        || !seen.ending().equals(subject.ending)
        || !(isFinal || Arrays.stream(attempt[2]).allMatch(feat -> has(seen, feat)))) {
      return verdict(false, Collections.emptyList(), Collections.emptyList());
    }
    List<Integer> lostFeats = isFinal ? listOf(attempt[2]) : new ArrayList<>();
    lostFeats.removeIf(feat -> has(seen, feat));
    List<Integer> lostKills = listOf(attempt[3]);
    Map<Integer, String> kills = runner.kills(version, lostKills);
    lostKills.removeAll(kills.keySet());
    if (isFinal && lostKills.isEmpty()) {
      targets.move(subject.chromosome.getTestCase(), version, kills.values());
      version.clearCoveredGoals();
      subject.chromosome.setTestCase(version);
      shrunk++;
    }
    return verdict(lostKills.isEmpty(), lostFeats, lostKills);
  }

  private boolean has(Observation seen, int feat) {
    return feat < FIRST_GOAL
        ? seen.infected.contains(feat)
        : goals.get(feat - FIRST_GOAL).isCovered(seen.result);
  }

  private static Consumer<RequestWriter> verdict(
      boolean holds, List<Integer> lostFeats, List<Integer> lostKills) {
    return out -> {
      out.flag(true);
      out.flag(holds);
      out.numbers(lostFeats);
      out.numbers(lostKills);
    };
  }

  private static List<Integer> listOf(int[] numbers) {
    return Arrays.stream(numbers).boxed().collect(Collectors.toCollection(ArrayList::new));
  }
}
