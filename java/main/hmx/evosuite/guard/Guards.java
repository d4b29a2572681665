package hmx.evosuite.guard;

import hmx.patch.Fields;
import java.io.PrintStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.util.Arrays;
import org.evosuite.Properties;
import org.evosuite.coverage.mutation.MutationObserver;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.TestChromosome;
import org.evosuite.testcase.execution.ExecutionResult;
import org.evosuite.testcase.execution.ExecutionTracer;
import org.evosuite.testcase.execution.Scope;
import org.evosuite.testcase.execution.TestCaseExecutor;
import org.evosuite.testcase.statements.ConstructorStatement;
import org.evosuite.testcase.statements.MethodStatement;
import org.evosuite.testcase.statements.Statement;

/** A statement that trips a guard counts as timed out, whatever the code then catches. */
public final class Guards {
  private static final ThreadLocal<boolean[]> TRIPPED =
      ThreadLocal.withInitial(() -> new boolean[1]);

  private static final Field KILL_SWITCH = Fields.of(ExecutionTracer.class, "killSwitch");

  private static volatile Statement stopped;
  private static volatile boolean isSearching;

  private Guards() {}

  public static void setSearching(boolean searching) {
    isSearching = searching;
  }

  /** For the guard to throw. */
  public static RuntimeException trip() {
    mark();
    return new TestCaseExecutor.TimeoutExceeded();
  }

  /** For the host's limits on arrays, loops and threads, which throw an exception of their own. */
  public static void mark() {
    TRIPPED.get()[0] = true;
  }

  /** Stands in for running a statement, in every phase and in trials. */
  public static Throwable execute(Statement statement, Scope scope, PrintStream out)
      throws ReflectiveOperationException {
    boolean[] tripped = TRIPPED.get();
    tripped[0] = !Journal.enter(calleeOf(statement));
    Throwable thrown = tripped[0] ? null : statement.execute(scope, out);
    if (!tripped[0]) {
      return thrown;
    }
    boolean isOutOfTime = Fields.get(KILL_SWITCH, ExecutionTracer.getExecutionTracer());
    stopped = isOutOfTime ? null : statement;
    return new TestCaseExecutor.TimeoutExceeded();
  }

  /** A search gives no credit to a test that timed out, so it keeps the part before the guard. */
  public static ExecutionResult salvage(
      ExecutionResult result, TestCaseExecutor executor, TestCase test, int timeout) {
    Statement last = stopped;
    stopped = null;
    // A local search holds positions in the test, and a mutant's trip is not the test's fault.
    if (last == null
        || !isSearching
        || Properties.LOCAL_SEARCH_RATE > 0
        || MutationObserver.activeMutation != -1) {
      return result;
    }
    for (int i = 0; i < test.size(); i++) {
      if (test.getStatement(i) == last) {
        test.chop(i);
        return executor.execute(test, timeout);
      }
    }
    return result;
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
