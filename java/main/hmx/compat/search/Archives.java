package hmx.compat.search;

import org.evosuite.testcase.TestChromosome;
import org.evosuite.testcase.TestFitnessFunction;
import org.evosuite.testcase.execution.ExecutionResult;

/** The hook of {@link ObjectPatches} into the host's archive of tests. */
public final class Archives {
  private Archives() {}

  /** Such a test gets no further than the JUnit check, and takes its goals with it. */
  public static boolean hasTimedOut(TestFitnessFunction goal, TestChromosome test) {
    ExecutionResult result = test.getLastExecutionResult();
    return result != null && result.hasTimeout();
  }
}
