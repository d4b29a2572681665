package hmx.suites.sharpen;

import java.util.ArrayList;
import java.util.Collection;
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

/** Gives the suite the getter chains and tests that the library has chosen. */
final class Additions {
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

  Additions(TestSuiteChromosome suite, ObservedRuns runner, Targets targets) {
    this.suite = suite;
    this.runner = runner;
    this.targets = targets;
  }

  /**
   * A chain changes what the next one sees, so every kill is seen again in the finished test.
   *
   * @return the statements that it added
   */
  int add(
      TestCase original,
      boolean isInSuite,
      List<GetterChain> chosen,
      List<Integer> gain,
      int room) {
    TestCase test = original.clone();
    chosen.forEach(chain -> chain.appendTo(test));
    if (!isInSuite && Properties.INLINE) {
      TestCaseExecutor.getInstance().newObservers();
      new ConstantInliner().inline(test);
    }
    Set<Integer> killed = killedBy(test, gain);
    if (killed.isEmpty()) {
      return 0;
    }
    TestCase finished = isInSuite ? original : shrink(test, killed);
    int added = isInSuite ? test.size() - original.size() : finished.size();
    if (isInSuite) {
      chosen.forEach(chain -> chain.appendTo(finished));
      markChanged(finished);
    } else if (added <= room) {
      suite.addTest(finished);
      tests++;
    } else {
      return 0;
    }
    chains += chosen.size();
    mutants += killed.size();
    targets.add(finished, killed);
    return added;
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

  private Set<Integer> killedBy(TestCase test, Collection<Integer> wanted) {
    Observation real = runner.asItIs(test);
    Set<Integer> killed = new TreeSet<>();
    for (int mutant : wanted) {
      if (real.isWhole
          && !real.threw
          && real.infected.contains(mutant)
          && real.tellsAsItIs(runner.mutated(real, mutant))) {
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
