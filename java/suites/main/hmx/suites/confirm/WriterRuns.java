package hmx.suites.confirm;

import hmx.shim.Search;
import hmx.weave.At;
import hmx.weave.Fix;
import java.util.IdentityHashMap;
import java.util.Map;
import org.evosuite.junit.writer.TestSuiteWriter;
import org.evosuite.runtime.Random;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.execution.ExecutionResult;
import org.evosuite.testcase.execution.TestCaseExecutor;

/**
 * The host's writer runs every test for each draft. Drafts differ only in their checks, so once
 * will do.
 */
@Fix.PartOf(Confirming.class)
public final class WriterRuns {
  private final Map<TestCase, ExecutionResult> results = new IdentityHashMap<>();
  private final Map<TestCase, Boolean> drawsNumbers = new IdentityHashMap<>();

  WriterRuns() {}

  @At.Call(in = "TestSuiteWriter#writeTestSuite", to = "TestSuiteWriter#runTest")
  public static ExecutionResult run(TestSuiteWriter writer, TestCase test) {
    WriterRuns known = Search.part(WriterRuns.class);
    return known == null ? TestCaseExecutor.getInstance().execute(test) : known.resultOf(test);
  }

  ExecutionResult resultOf(TestCase test) {
    if (!results.containsKey(test)) {
      TestCaseExecutor.getInstance().newObservers();
      results.put(test, TestCaseExecutor.getInstance().execute(test));
      drawsNumbers.put(test, Random.wasAccessed());
    }
    return results.get(test);
  }

  /** Whether it drew from the host's scripted random numbers. */
  boolean isChancy(TestCase test) {
    return drawsNumbers.getOrDefault(test, false);
  }
}
