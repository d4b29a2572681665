package hmx.suites.confirm;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.evosuite.assertion.Assertion;
import org.evosuite.statistics.RuntimeVariable;
import org.evosuite.testcase.TestCase;

/** The mutants that each test killed as its assertions were made, for the score of what stays. */
final class Kills {
  private final Map<TestCase, Set<Object>> killed = new IdentityHashMap<>();

  /** Those of them that it took an assertion to kill. */
  private final Map<TestCase, Set<Object>> byAssertion = new IdentityHashMap<>();

  private Set<?> hostsTally;
  private TestCase current;
  private double hostsScore = Double.NaN;

  void begin(TestCase test, Set<?> tally) {
    current = test;
    hostsTally = tally;
    killed.put(test, new HashSet<>());
  }

  void noteAdded(Set<?> to, Object mutant) {
    if (to == hostsTally) {
      killed.get(current).add(mutant);
    }
  }

  void end() {
    byAssertion.put(current, killedByAssertions(current));
  }

  /** The assertion goes, and another in the suite says the same. */
  void forgive(TestCase test, Assertion dropped) {
    if (byAssertion.containsKey(test)) {
      dropped.getKilledMutations().forEach(mutant -> byAssertion.get(test).remove(mutant.getId()));
    }
  }

  void noteScore(double score) {
    hostsScore = score;
  }

  void report(List<TestCase> written) {
    if (Double.isNaN(hostsScore)) {
      return;
    }
    Set<Object> stillKilled = new HashSet<>();
    for (TestCase test : written) {
      if (killed.containsKey(test)) {
        Set<Object> lost = byAssertion.get(test);
        lost.removeAll(killedByAssertions(test));
        killed.get(test).removeAll(lost);
        stillKilled.addAll(killed.get(test));
      }
    }
    boolean isUnchanged = hostsTally == null || hostsTally.isEmpty();
    double score = isUnchanged ? hostsScore : hostsScore * stillKilled.size() / hostsTally.size();
    Figures.track(RuntimeVariable.MutationScore, score);
    Figures.say("Resulting test suite's mutation score: " + Figures.percent(score));
  }

  private static Set<Object> killedByAssertions(TestCase test) {
    Set<Object> mutants = new HashSet<>();
    for (Assertion assertion : test.getAssertions()) {
      assertion.getKilledMutations().forEach(mutant -> mutants.add(mutant.getId()));
    }
    return mutants;
  }
}
