package hmx.evosuite.observe;

import hmx.bridge.RequestWriter;
import hmx.evosuite.translate.PairEditor;
import hmx.evosuite.translate.TestEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.execution.ExecutionObserver;
import org.evosuite.testcase.execution.ExecutionResult;
import org.evosuite.testcase.execution.Scope;
import org.evosuite.testcase.statements.Statement;

/**
 * Notes the tests in which a call came nearer to a branch than any before, and holds a copy of each
 * for as long as the operator may copy from it.
 */
public final class Finds extends ExecutionObserver {
  private static final int MOST_A_REQUEST = 256;

  public final Distances distances = new Distances();

  private final Map<Integer, TestCase> held = new HashMap<>();
  private List<Run> waiting = new ArrayList<>();
  private Run run = new Run();
  private int nextNumber = PairEditor.FIRST_FIND;

  private static final class Mark {
    final int call;
    final int side;
    final double distance;

    Mark(int call, int side, double distance) {
      this.call = call;
      this.side = side;
      this.distance = distance;
    }
  }

  private static final class Run {
    final List<Mark> marks = new ArrayList<>();
    TestCase test;
    int ended;
    int completed;
  }

  /** The host calls this before each test. */
  @Override
  public synchronized void clear() {
    distances.endCall((side, distance) -> {});
    run = new Run();
  }

  @Override
  public void beforeStatement(Statement statement, Scope scope) {}

  @Override
  public synchronized void afterStatement(Statement statement, Scope scope, Throwable thrown) {
    distances.endCall((side, distance) -> run.marks.add(new Mark(run.ended, side, distance)));
    if (thrown == null && run.completed == run.ended) {
      run.completed++;
    }
    run.ended++;
  }

  /** A test that timed out sets no record, since the host gives it no credit either. */
  @Override
  public synchronized void testExecutionFinished(ExecutionResult result, Scope scope) {
    if (!run.marks.isEmpty() && !result.hasTimeout() && waiting.size() < MOST_A_REQUEST) {
      run.marks.forEach(mark -> distances.keep(mark.side, mark.distance));
      run.marks.removeIf(mark -> mark.distance > 0 && distances.isTaken(mark.side));
      run.test = result.test;
      waiting.add(run);
    }
    run = new Run();
  }

  @Override
  public void output(int position, String output) {}

  /** Returns the copies that it wrote, to {@link #hold} once the request is sure to be sent. */
  public synchronized Map<Integer, TestCase> write(RequestWriter out, TestEncoder encoder) {
    List<Run> runs = waiting;
    waiting = new ArrayList<>();
    Map<Integer, TestCase> copies = new HashMap<>();
    out.number(runs.size());
    for (Run each : runs) {
      // The search may go on to change the test itself.
      TestCase copy = each.test.clone();
      copy.clearCoveredGoals();
      copies.put(nextNumber, copy);
      out.number(nextNumber++);
      encoder.write(copy, Math.min(each.completed, copy.size()));
      out.number(each.marks.size());
      for (Mark mark : each.marks) {
        out.number(mark.call);
        out.number(mark.side);
        out.real(mark.distance);
      }
    }
    return copies;
  }

  public void hold(Map<Integer, TestCase> copies) {
    held.putAll(copies);
  }

  public TestCase get(int number) {
    return held.get(number);
  }

  public void forget(int number) {
    held.remove(number);
  }
}
