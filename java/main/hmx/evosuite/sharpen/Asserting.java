package hmx.evosuite.sharpen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.evosuite.Properties;
import org.evosuite.assertion.Assertion;
import org.evosuite.coverage.mutation.Mutation;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.execution.ExecutionResult;
import org.evosuite.utils.Randomness;

/** Hooks in the host's choice of assertions for one test, in the order in which they run. */
public final class Asserting {
  /** The mutants that a test runs besides its targets. They only add to its assertions. */
  private static final int MOST_OTHERS = 25;

  private static TestCase test;
  private static Set<Integer> killed;
  private static ExecutionResult real;
  private static List<Assertion> chosen;
  private static int hostLimit;

  private Asserting() {}

  public static void begin(TestCase next, Set<Integer> killedSoFar) {
    test = next;
    killed = killedSoFar;
    real = null;
    chosen = null;
    hostLimit = Properties.MAX_MUTANTS_PER_TEST;
  }

  /** Filters the result of the test's run on the real code. */
  public static ExecutionResult ran(ExecutionResult result) {
    real = result;
    return result;
  }

  /**
   * Stands in for the shuffle of the mutants that the test reaches, of which the host runs the
   * first hundred. One that the test does not infect cannot be killed.
   */
  public static void order(List<Mutation> mutants) {
    Randomness.shuffle(mutants);
    Set<Integer> infected = real.getTrace().getInfectedMutants();
    List<Mutation> targets = new ArrayList<>();
    List<Mutation> others = new ArrayList<>();
    for (Mutation mutant : mutants) {
      if (infected.contains(mutant.getId())) {
        (Sharpening.TARGETS.has(test, mutant) ? targets : others).add(mutant);
      }
    }
    int most = hostLimit > 0 ? hostLimit : Integer.MAX_VALUE;
    if (Sharpening.TARGETS.knows(test) && hostLimit > 0) {
      most = Math.min(most, MOST_OTHERS);
    } else {
      others.sort(Comparator.comparing(mutant -> killed.contains(mutant.getId())));
    }
    mutants.clear();
    mutants.addAll(targets);
    mutants.addAll(others.subList(0, Math.min(most, others.size())));
    Properties.MAX_MUTANTS_PER_TEST = 0;
  }

  /** The host has picked the assertions that kill, and may yet drop them all by mistake. */
  public static void picked() {
    chosen = test.getAssertions();
  }

  public static void end() {
    Properties.MAX_MUTANTS_PER_TEST = hostLimit;
    if (chosen != null) {
      for (Assertion assertion : chosen) {
        if (assertion.getStatement().getPosition() < test.size() - 1) {
          assertion.getStatement().addAssertion(assertion);
        }
      }
      new Effects(test, real).assertAll();
    }
  }
}
