package hmx.shim.translate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.evosuite.ga.Chromosome;
import org.evosuite.testcase.TestChromosome;
import org.evosuite.testsuite.AbstractTestSuiteChromosome;

/** Two offspring, each a test or a suite, as one numbered row of tests. */
public final class Pair {
  /** For a request that crosses nothing. */
  public static final Pair NONE = new Pair(null, null);

  private final Chromosome first;
  private final Chromosome second;
  private final List<TestChromosome> tests = new ArrayList<>();
  private final int firstCount;

  /** CoverageCrossOver can put one test in both suites. It is listed once. */
  private boolean shared;

  public Pair(Chromosome first, Chromosome second) {
    this.first = first;
    this.second = second;
    Map<Object, Object> seen = new IdentityHashMap<>();
    collect(first, seen);
    firstCount = tests.size();
    collect(second, seen);
  }

  public List<TestChromosome> firstTests() {
    return tests.subList(0, firstCount);
  }

  public List<TestChromosome> secondTests() {
    return tests.subList(firstCount, tests.size());
  }

  public boolean holdsSuites() {
    return !(first instanceof TestChromosome);
  }

  public TestChromosome test(int index) {
    return tests.get(index);
  }

  /** Makes EvoSuite run an edited test again, in place of trusting what it knew of it. */
  public void invalidate(int index) {
    TestChromosome test = tests.get(index);
    test.setChanged(true);
    test.clearCachedMutationResults();
    test.getTestCase().clearCoveredGoals();
    (index < firstCount ? first : second).setChanged(true);
    if (shared) {
      second.setChanged(true);
    }
  }

  /** Goes by the runtime class, since 1.0.6's MOSA is declared over suites but passes tests. */
  private void collect(Chromosome offspring, Map<Object, Object> seen) {
    if (offspring == null) {
      return;
    }
    List<?> members =
        offspring instanceof AbstractTestSuiteChromosome
            ? ((AbstractTestSuiteChromosome<?>) offspring).getTestChromosomes()
            : Collections.singletonList(offspring);
    for (Object member : members) {
      if (member.getClass() != TestChromosome.class) {
        throw new IllegalArgumentException("HMX cannot edit a " + member.getClass().getName());
      }
      if (seen.put(member, member) == null) {
        tests.add((TestChromosome) member);
      } else {
        shared = true;
      }
    }
  }
}
