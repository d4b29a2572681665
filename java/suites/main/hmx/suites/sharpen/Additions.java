package hmx.suites.sharpen;

import hmx.probes.faults.Mutants;
import hmx.suites.facts.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.evosuite.Properties;
import org.evosuite.ga.ConstructionFailedException;
import org.evosuite.testcase.ConstantInliner;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.TestFactory;
import org.evosuite.testcase.execution.TestCaseExecutor;
import org.evosuite.testsuite.TestSuiteChromosome;

/** Gives the suite the facts and tests that the library has chosen. */
final class Additions {
  /** Enough of a test's mutants to judge whether it needs a statement. */
  private static final int WITNESSES = 6;

  /** Past the time allowed, since what the search for kills has found would be lost. */
  private static final double UNTIL = 1.25;

  int tests;
  int mutants;
  private final TestSuiteChromosome suite;
  private final ObservedRuns runner;
  private final Targets targets;
  private final Set<TestCase> copying = Collections.newSetFromMap(new IdentityHashMap<>());

  Additions(TestSuiteChromosome suite, ObservedRuns runner, Targets targets) {
    this.suite = suite;
    this.runner = runner;
    this.targets = targets;
  }

  void addFacts(Observation real, int[] facts, List<Integer> gain) {
    Arrays.stream(facts)
        .forEach(place -> targets.addFact(real.test, real.facts.all.get(place).key()));
    targets.addHard(real.test, gain);
    mutants += gain.size();
  }

  /** Returns the statements that it added. Its facts are found anew, since its variables move. */
  int addTest(TestCase trial, List<Integer> gain, int room) {
    TestCase test = copying.contains(trial) ? trial : inlined(trial);
    Map<Integer, String> kills = killsOf(test, gain);
    // Turns come free with a kill, and are worth no statement beside it.
    if (!kills.keySet().stream().allMatch(Mutants::isTurn)) {
      kills.keySet().removeIf(Mutants::isTurn);
    }
    TestCase shortest = kills.isEmpty() ? test : shrink(test, kills.keySet());
    Map<Integer, String> left = shortest == test ? kills : killsOf(shortest, kills.keySet());
    if (left.size() == kills.size()) {
      test = shortest;
      kills = left;
    }
    if (kills.isEmpty() || test.size() > room) {
      return 0;
    }
    test.clearCoveredGoals();
    suite.addTest(test);
    tests++;
    mutants += (int) kills.keySet().stream().filter(mutant -> !Mutants.isTurn(mutant)).count();
    targets.addHard(test, kills.keySet());
    for (String fact : kills.values()) {
      targets.addFact(test, fact);
    }
    return test.size();
  }

  /** A variant of the trial that {@link #addTest} leaves its copies. */
  TestCase withCopies(TestCase trial) {
    TestCase test = StringCopies.addTo(inlined(trial));
    copying.add(test);
    return test;
  }

  private static TestCase inlined(TestCase trial) {
    TestCase test = trial.clone();
    if (Properties.INLINE) {
      TestCaseExecutor.getInstance().newObservers();
      new ConstantInliner().inline(test);
    }
    return test;
  }

  private TestCase shrink(TestCase test, Set<Integer> killed) {
    List<Integer> all = new ArrayList<>(killed);
    Set<Integer> witnesses = new TreeSet<>();
    for (int i = 0; i < WITNESSES; i++) {
      witnesses.add(all.get(i * all.size() / WITNESSES));
    }
    TestCase shortest = test;
    for (int position = test.size() - 1; position >= 0 && runner.shareGone() < UNTIL; position--) {
      TestCase shorter = position < shortest.size() ? without(shortest, position) : null;
      if (shorter != null && killsOf(shorter, witnesses).keySet().equals(witnesses)) {
        shortest = shorter;
      }
    }
    return shortest;
  }

  /** Null unless a call of the project's code is left. */
  private static TestCase without(TestCase test, int position) {
    TestCase shorter = test.clone();
    try {
      TestFactory.getInstance().deleteStatement(shorter, position);
    } catch (ConstructionFailedException e) {
      return null;
    }
    return shorter.size() == test.size() || Run.lastCallIn(shorter) < 0 ? null : shorter;
  }

  private Map<Integer, String> killsOf(TestCase test, Collection<Integer> wanted) {
    Observation real = runner.real(test);
    return real.threw ? new TreeMap<>() : runner.kills(real, wanted);
  }
}
