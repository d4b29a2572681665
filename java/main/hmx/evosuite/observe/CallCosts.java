package hmx.evosuite.observe;

import hmx.bridge.RequestWriter;
import hmx.evosuite.translate.Ids;
import java.lang.reflect.Executable;
import org.evosuite.Properties;
import org.evosuite.testcase.execution.ExecutionObserver;
import org.evosuite.testcase.execution.ExecutionResult;
import org.evosuite.testcase.execution.Scope;
import org.evosuite.testcase.statements.ConstructorStatement;
import org.evosuite.testcase.statements.MethodStatement;
import org.evosuite.testcase.statements.Statement;

/**
 * Notes how much {@link Work} each call does as tests run, and whether it throws, for the next
 * request.
 */
public final class CallCosts extends ExecutionObserver {
  private static final int MOST_CALLS = 4096;

  private final Executable[] callees = new Executable[MOST_CALLS];
  private final int[] micros = new int[MOST_CALLS];
  private final boolean[] threw = new boolean[MOST_CALLS];
  private int count;
  private Executable running;
  private long start;

  @Override
  public synchronized void beforeStatement(Statement statement, Scope scope) {
    noteTimeOut();
    if (statement instanceof MethodStatement) {
      running = ((MethodStatement) statement).getMethod().getMethod();
    } else if (statement instanceof ConstructorStatement) {
      running = ((ConstructorStatement) statement).getConstructor().getConstructor();
    }
    start = Work.nanos();
  }

  @Override
  public synchronized void afterStatement(Statement statement, Scope scope, Throwable thrown) {
    note((Work.nanos() - start) / 1000, thrown != null);
  }

  @Override
  public void testExecutionFinished(ExecutionResult result, Scope scope) {}

  @Override
  public void output(int position, String output) {}

  @Override
  public void clear() {}

  public synchronized void write(RequestWriter out, Ids ids) {
    noteTimeOut();
    out.number(count);
    for (int i = 0; i < count; i++) {
      out.number(ids.of(callees[i]));
      out.number(micros[i]);
      out.flag(threw[i]);
    }
    count = 0;
  }

  /** A call that began and never ended was stopped by the host. */
  private void noteTimeOut() {
    note(Long.MAX_VALUE, true);
  }

  private void note(long cost, boolean failed) {
    if (running != null && count < MOST_CALLS) {
      callees[count] = running;
      threw[count] = failed;
      micros[count++] =
          (int) Math.min(cost, Math.min(Properties.TIMEOUT * 1000L, Integer.MAX_VALUE));
    }
    running = null;
  }
}
