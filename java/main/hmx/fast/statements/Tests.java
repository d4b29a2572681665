package hmx.fast.statements;

import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.execution.CodeUnderTestException;
import org.evosuite.testcase.execution.ExecutionResult;
import org.evosuite.testcase.statements.FunctionalMockStatement;
import org.evosuite.testcase.statements.Statement;
import org.evosuite.testcase.statements.reflection.PrivateFieldStatement;
import org.evosuite.testcase.statements.reflection.PrivateMethodStatement;

/** Plain loops, where the host builds iterators and streams for each goal. */
public final class Tests {
  private Tests() {}

  /**
   * Whether it has neither a mock nor a private access, for which the archive would mark it down.
   */
  public static boolean isPlain(TestCase test) {
    for (int i = test.size() - 1; i >= 0; i--) {
      Statement statement = test.getStatement(i);
      if (statement instanceof FunctionalMockStatement
          || statement instanceof PrivateFieldStatement
          || statement instanceof PrivateMethodStatement) {
        return false;
      }
    }
    return true;
  }

  public static boolean ranReflection(ExecutionResult result) {
    int ran = result.getExecutedStatements();
    int next = 0;
    while (next < ran && !result.test.getStatement(next).isReflectionStatement()) {
      next++;
    }
    return next < ran;
  }

  /** Whether the test's own code threw, as it does when it calls a method on null. */
  public static boolean brokeItself(ExecutionResult result) {
    if (result.test == null || result.noThrownExceptions()) {
      return false;
    }
    boolean broke = false;
    for (Throwable thrown : result.getAllThrownExceptions()) {
      broke |= thrown instanceof CodeUnderTestException;
    }
    return broke;
  }
}
