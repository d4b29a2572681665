package hmx.evosuite.guard;

import java.io.PrintStream;
import java.lang.reflect.Executable;
import java.util.Arrays;
import org.evosuite.testcase.TestChromosome;
import org.evosuite.testcase.execution.ExecutionResult;
import org.evosuite.testcase.execution.Scope;
import org.evosuite.testcase.execution.TestCaseExecutor;
import org.evosuite.testcase.statements.ConstructorStatement;
import org.evosuite.testcase.statements.MethodStatement;
import org.evosuite.testcase.statements.Statement;

/** A statement that trips a guard counts as timed out, whatever the code then catches. */
public final class Guards {
  private static final ThreadLocal<boolean[]> TRIPPED =
      ThreadLocal.withInitial(() -> new boolean[1]);

  private Guards() {}

  /** For the guard to throw. */
  public static RuntimeException trip() {
    mark();
    return new TestCaseExecutor.TimeoutExceeded();
  }

  /** For the host's limits on loops and threads, which throw an exception of their own. */
  public static void mark() {
    TRIPPED.get()[0] = true;
  }

  /** Stands in for running a statement, in every phase and in trials. */
  public static Throwable execute(Statement statement, Scope scope, PrintStream out)
      throws ReflectiveOperationException {
    if (!Journal.enter(calleeOf(statement))) {
      return new TestCaseExecutor.TimeoutExceeded();
    }
    boolean[] tripped = TRIPPED.get();
    tripped[0] = false;
    Throwable thrown = statement.execute(scope, out);
    return tripped[0] ? new TestCaseExecutor.TimeoutExceeded() : thrown;
  }

  /**
   * Filters the minimizer's verdict on a shorter test, which may reach its goal and then not end.
   */
  public static boolean isWorse(
      boolean byFitness, Object goal, Object longer, TestChromosome test) {
    ExecutionResult result = test.getLastExecutionResult();
    return byFitness || (result != null && result.hasTimeout());
  }

  /** Null if the statement is no call. */
  public static Executable calleeOf(Statement statement) {
    if (statement instanceof MethodStatement) {
      return ((MethodStatement) statement).getMethod().getMethod();
    }
    return statement instanceof ConstructorStatement
        ? ((ConstructorStatement) statement).getConstructor().getConstructor()
        : null;
  }

  /** A class that is cut short there stays broken. */
  public static boolean isInitializing() {
    return Arrays.stream(new Throwable().getStackTrace())
        .map(StackTraceElement::getMethodName)
        .anyMatch(name -> name.equals("<clinit>") || name.equals("__STATIC_RESET"));
  }
}
