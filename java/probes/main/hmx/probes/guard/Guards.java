package hmx.probes.guard;

import hmx.agent.Options;
import hmx.shim.Search;
import hmx.weave.At;
import hmx.weave.Fields;
import hmx.weave.Seam;
import java.io.PrintStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.util.Arrays;
import org.evosuite.Properties;
import org.evosuite.coverage.mutation.MutationObserver;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.TestChromosome;
import org.evosuite.testcase.execution.CodeUnderTestException;
import org.evosuite.testcase.execution.EvosuiteError;
import org.evosuite.testcase.execution.ExecutionResult;
import org.evosuite.testcase.execution.ExecutionTracer;
import org.evosuite.testcase.execution.Scope;
import org.evosuite.testcase.execution.TestCaseExecutor;
import org.evosuite.testcase.statements.ConstructorStatement;
import org.evosuite.testcase.statements.MethodStatement;
import org.evosuite.testcase.statements.Statement;

/** A statement that trips a guard counts as timed out, whatever the code then catches. */
@Seam(id = "guards", when = Options.Extended.class, required = false)
public final class Guards {
  private static final ThreadLocal<boolean[]> TRIPPED =
      ThreadLocal.withInitial(() -> new boolean[1]);

  private static final Field KILL_SWITCH = Fields.of(ExecutionTracer.class, "killSwitch");

  /** The statement that a guard stopped last, until its test has been looked at. */
  private final Statement stopped;

  private Guards(Statement stopped) {
    this.stopped = stopped;
  }

  /** For the guard to throw. */
  public static RuntimeException trip() {
    mark();
    return new TestCaseExecutor.TimeoutExceeded();
  }

  /** For the host's limits on arrays, loops and threads, which throw an exception of their own. */
  @At.Entry(
      in = {"TooManyResourcesException#<init>", "TestCaseExecutor$TimeoutExceeded#<init>"},
      expect = {1, 2})
  public static void mark() {
    TRIPPED.get()[0] = true;
  }

  /** Stands in for running a statement, in every phase and in trials. */
  @At.Call(in = "TestRunnable", to = "Statement#execute")
  public static Throwable execute(Statement statement, Scope scope, PrintStream out)
      throws ReflectiveOperationException {
    boolean[] tripped = TRIPPED.get();
    tripped[0] = Gluttons.has(statement) || !Journal.enter(calleeOf(statement));
    Throwable thrown = tripped[0] ? null : run(statement, scope, out);
    if (!tripped[0]) {
      return thrown;
    }
    boolean isOutOfTime = Fields.get(KILL_SWITCH, ExecutionTracer.getExecutionTracer());
    Search.keep(new Guards(isOutOfTime ? null : statement));
    return new TestCaseExecutor.TimeoutExceeded();
  }

  /** The host would end the whole run on an error in its own handling of one statement. */
  private static Throwable run(Statement statement, Scope scope, PrintStream out)
      throws ReflectiveOperationException {
    Throwable thrown = null;
    Bytes bytes = Bytes.watch();
    try {
      thrown = statement.execute(scope, out);
    } catch (EvosuiteError | OutOfMemoryError e) {
      thrown = e;
    } finally {
      if (bytes.end() || thrown instanceof OutOfMemoryError) {
        mark();
        Gluttons.add(statement);
      }
    }
    return thrown instanceof EvosuiteError ? new CodeUnderTestException(thrown) : thrown;
  }

  /** A search gives no credit to a test that timed out, so it keeps the part before the guard. */
  @At.Return(in = "TestCaseExecutor#execute(TestCase, int)")
  public static ExecutionResult salvage(
      ExecutionResult result, @At.This TestCaseExecutor executor, TestCase test, int timeout) {
    Guards last = Search.take(Guards.class);
    // A local search holds positions in the test, and a mutant's trip is not the test's fault.
    if (last == null
        || Search.phase() != Search.Phase.SEARCHING
        || Properties.LOCAL_SEARCH_RATE > 0
        || MutationObserver.activeMutation != -1) {
      return result;
    }
    for (int i = 0; i < test.size(); i++) {
      if (test.getStatement(i) == last.stopped) {
        test.chop(i);
        return executor.execute(test, timeout);
      }
    }
    return result;
  }

  /**
   * Filters the minimizer's verdict on a shorter test, which may reach its goal and then not end.
   */
  @At.Return(in = "TestCaseMinimizer#isWorse")
  public static boolean isWorse(boolean byFitness, @At.Arg(2) TestChromosome test) {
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
