package hmx.suites.sharpen;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.statements.PrimitiveStatement;
import org.evosuite.testcase.statements.Statement;

/** A test, and the mutants that no test before it was seen to kill. */
final class KillingTest {
  static final int MOST_CHAINS = 3;

  final TestCase test;
  final boolean isInSuite;

  /** Those that it kills as it is. */
  final Set<Integer> killed = new TreeSet<>();

  /** Those that it would kill with a chain. */
  final Map<GetterChain, Set<Integer>> byChain = new LinkedHashMap<>();

  /** Null until it has run. */
  Observation observation;

  KillingTest(TestCase test, boolean isInSuite) {
    this.test = test;
    this.isInSuite = isInSuite;
  }

  /** What the suite would gain by it. */
  Set<Integer> gain() {
    Set<Integer> gain = new TreeSet<>();
    if (!isInSuite) {
      gain.addAll(killed);
    }
    byChain.values().forEach(gain::addAll);
    return gain;
  }

  /** The statements that this would add. Literals are inlined. */
  int cost() {
    int cost = byChain.keySet().stream().mapToInt(GetterChain::statements).sum();
    for (Statement statement : test) {
      cost += isInSuite || statement instanceof PrimitiveStatement ? 0 : 1;
    }
    return cost;
  }

  double gainForCost() {
    return (double) gain().size() / Math.max(1, cost());
  }
}
