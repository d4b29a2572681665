package hmx.suites.sharpen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.evosuite.Properties;
import org.evosuite.ga.ConstructionFailedException;
import org.evosuite.testcase.ConstantInliner;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.TestChromosome;
import org.evosuite.testcase.TestFactory;
import org.evosuite.testcase.execution.TestCaseExecutor;
import org.evosuite.testsuite.TestSuiteChromosome;

/** Gives the suite the chains and tests that kill most for their size, while there is room. */
final class Additions {
  /** The suite grows by this share of its statements at most, or by {@link #LEAST_ROOM}. */
  private static final double GROWTH = 0.25;

  private static final int LEAST_ROOM = 8;

  /** Enough of a test's mutants to judge whether it needs a statement. */
  private static final int WITNESSES = 8;

  /** Past the time allowed, since what the search for kills has found would be lost. */
  private static final double UNTIL = 1.25;

  int tests;
  int chains;
  int mutants;

  private final TestSuiteChromosome suite;
  private final ObservedRuns runner;
  private final Targets targets;
  private int room;

  Additions(TestSuiteChromosome suite, ObservedRuns runner, Targets targets) {
    this.suite = suite;
    this.runner = runner;
    this.targets = targets;
    room = Math.max(LEAST_ROOM, (int) (GROWTH * suite.totalLengthOfTestCases()));
  }

  void add(List<KillingTest> candidates) {
    List<KillingTest> useful = new ArrayList<>(candidates);
    useful.removeIf(candidate -> candidate.gain().isEmpty());
    useful.sort(Comparator.comparingDouble(candidate -> -candidate.gainForCost()));
    for (KillingTest candidate : useful) {
      if (candidate.cost() <= room && runner.isWithin(UNTIL)) {
        add(candidate);
      }
    }
  }

  /** A chain changes what the next one sees, so every kill is seen again in the finished test. */
  private void add(KillingTest candidate) {
    TestCase test = candidate.test.clone();
    candidate.byChain.keySet().forEach(chain -> chain.appendTo(test));
    if (!candidate.isInSuite && Properties.INLINE) {
      TestCaseExecutor.getInstance().newObservers();
      new ConstantInliner().inline(test);
    }
    Set<Integer> killed = killedBy(test, candidate.gain());
    if (killed.isEmpty()) {
      return;
    }
    TestCase finished = candidate.isInSuite ? candidate.test : shrink(test, killed);
    if (candidate.isInSuite) {
      room -= test.size() - finished.size();
      candidate.byChain.keySet().forEach(chain -> chain.appendTo(finished));
      markChanged(finished);
    } else if (finished.size() <= room) {
      room -= finished.size();
      suite.addTest(finished);
      tests++;
    } else {
      return;
    }
    chains += candidate.byChain.size();
    mutants += killed.size();
    targets.add(finished, killed);
  }

  private TestCase shrink(TestCase test, Set<Integer> killed) {
    List<Integer> all = new ArrayList<>(killed);
    Set<Integer> witnesses = new TreeSet<>();
    for (int i = 0; i < WITNESSES; i++) {
      witnesses.add(all.get(i * all.size() / WITNESSES));
    }
    TestCase shortest = test;
    for (int position = test.size() - 1; position >= 0 && runner.isWithin(UNTIL); position--) {
      TestCase shorter = position < shortest.size() ? without(shortest, position) : null;
      if (shorter != null && killedBy(shorter, witnesses).equals(witnesses)) {
        shortest = shorter;
      }
    }
    boolean losesNone =
        shortest == test || witnesses.equals(killed) || killedBy(shortest, killed).equals(killed);
    return losesNone ? shortest : test;
  }

  private static TestCase without(TestCase test, int position) {
    TestCase shorter = test.clone();
    try {
      TestFactory.getInstance().deleteStatement(shorter, position);
    } catch (ConstructionFailedException e) {
      return null;
    }
    return shorter.isEmpty() || shorter.size() == test.size() ? null : shorter;
  }

  private Set<Integer> killedBy(TestCase test, Set<Integer> wanted) {
    Observation real = runner.asItIs(test);
    Set<Integer> killed = new TreeSet<>();
    for (int mutant : wanted) {
      if (real.isWhole
          && !real.threw
          && real.infected.contains(mutant)
          && real.telling(runner.mutated(real, mutant), real.chains) != null) {
        killed.add(mutant);
      }
    }
    return killed;
  }

  private void markChanged(TestCase test) {
    for (TestChromosome chromosome : suite.getTestChromosomes()) {
      if (chromosome.getTestCase() == test) {
        chromosome.setChanged(true);
      }
    }
    suite.setChanged(true);
  }
}
