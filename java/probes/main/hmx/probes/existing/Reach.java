package hmx.probes.existing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.evosuite.Properties;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.TestFitnessFunction;
import org.evosuite.testcase.execution.ExecutionResult;
import org.evosuite.testcase.execution.ExecutionTrace;

/** What the existing tests cover. */
public final class Reach {
  /** Each of them is to meet mutants. */
  private static final int MOST_TESTS = 300;

  /** Goals that only a call in one of the host's own tests can meet. */
  private static final String OF_CALLS = ".*\\.coverage\\.(io|method|exception)\\..*";

  /** Of the tests that were first to cover something. */
  private final List<ExecutionResult> results = new ArrayList<>();

  private final List<TestCase> others = new ArrayList<>();
  private final Set<Integer> lines = new HashSet<>();
  private final Set<Integer> taken = new HashSet<>();
  private final Set<Integer> untaken = new HashSet<>();
  private final Set<Integer> infected = new HashSet<>();
  private final Set<String> methods = new HashSet<>();

  Reach() {}

  public boolean covers(TestFitnessFunction goal) {
    return results.stream().anyMatch(goal::isCovered);
  }

  /** Whether a test for this goal would add nothing to them. */
  boolean spares(TestFitnessFunction goal) {
    String kind = goal.getClass().getName();
    boolean repeatsBranch =
        kind.contains(".cbranch.")
            && Arrays.asList(Properties.CRITERION).contains(Properties.Criterion.BRANCH);
    if (kind.matches(OF_CALLS) || repeatsBranch) {
      return methods.contains(goal.getTargetClass() + "." + goal.getTargetMethod());
    }
    return covers(goal);
  }

  void add(ExecutionResult result) {
    ExecutionTrace trace = result.getTrace();
    boolean isFirst =
        lines.addAll(trace.getCoveredLines())
            | taken.addAll(trace.getCoveredTrueBranches())
            | untaken.addAll(trace.getCoveredFalseBranches())
            | infected.addAll(trace.getInfectedMutants())
            | methods.addAll(trace.getCoveredMethods());
    if (isFirst) {
      results.add(result);
    } else if (!trace.getCoveredLines().isEmpty() && others.size() < MOST_TESTS) {
      others.add(result.test);
    }
  }

  List<TestCase> tests() {
    List<TestCase> tests = new ArrayList<>();
    results.forEach(result -> tests.add(result.test));
    tests.addAll(others);
    return tests.subList(0, Math.min(MOST_TESTS, tests.size()));
  }
}
