package hmx.probes.observe;

import hmx.probes.guard.Guards;
import hmx.shim.bridge.RequestWriter;
import hmx.shim.translate.Ids;
import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.evosuite.testcase.execution.ExecutionObserver;
import org.evosuite.testcase.execution.ExecutionResult;
import org.evosuite.testcase.execution.Scope;
import org.evosuite.testcase.statements.Statement;

/** Follows the host's own tests, and hands on those that {@link Executions count}. */
public final class Watcher extends ExecutionObserver {
  /** Roughly what the host spends on evaluating any test, besides running it. */
  private static final long NANOS_A_TEST = 2_000_000;

  public final CallCosts costs = new CallCosts();
  public final Finds finds = new Finds();

  final Distances distances = new Distances();
  final Work work = new Work();

  private List<Step> steps = new ArrayList<>();
  private Step running;
  private Thread thread;
  private boolean counts;
  private long tests;

  /** One statement that ran. */
  static final class Step {
    /** Null if it is no call. */
    Executable callee;

    int position;
    long nanos;
    boolean threw;

    /** The distances that beat the host's earlier tests. */
    final Map<Distances.Goal, Double> marks = new LinkedHashMap<>();

    void write(RequestWriter out, Ids ids) {
      out.number(position);
      out.number(ids.of(callee));
      out.number(marks.size());
      marks.forEach(
          (goal, distance) -> {
            out.number(goal.id);
            out.real(distance);
          });
    }
  }

  /** An estimate of the time that the host has spent, which is the same for one seed. */
  public synchronized long estimatedNanos() {
    return work.nanos() + tests * NANOS_A_TEST;
  }

  /** The host calls this before each test. */
  @Override
  public synchronized void clear() {
    endTimedOutTest();
    steps = new ArrayList<>();
    counts = Executions.isOfRealCode();
    tests++;
  }

  /** A call that began and never ended was stopped by the host. Its cost is all that counts. */
  public synchronized void endTimedOutTest() {
    if (running != null) {
      costs.noteTimeOut(running.callee);
      running = null;
      counts = false;
      Probes.stop();
      distances.clear();
    }
  }

  @Override
  public synchronized void beforeStatement(Statement statement, Scope scope) {
    if (counts) {
      running = new Step();
      running.position = steps.size();
      running.callee = Guards.calleeOf(statement);
      running.nanos = -work.nanos();
      thread = Thread.currentThread();
      Probes.start(distances, work, null, null);
    }
  }

  @Override
  public synchronized void afterStatement(Statement statement, Scope scope, Throwable thrown) {
    // The thread of a test that timed out may get here during a later test.
    if (running == null || thread != Thread.currentThread()) {
      return;
    }
    Probes.stop();
    if (Executions.isTimedOut()) {
      endTimedOutTest();
      return;
    }
    running.nanos += work.nanos();
    running.threw = thrown != null;
    distances.obstacles.end(running.threw);
    for (Distances.Goal goal : distances.reached()) {
      if (goal.now < goal.byHost) {
        running.marks.put(goal, goal.now);
      }
    }
    distances.clear();
    steps.add(running);
    running = null;
    counts = Executions.isKept(thrown);
  }

  @Override
  public synchronized void testExecutionFinished(ExecutionResult result, Scope scope) {
    if (thread == Thread.currentThread()) {
      endTimedOutTest();
      if (counts) {
        steps.forEach(step -> costs.note(step.callee, step.nanos));
        finds.consider(result.test, steps);
      }
      counts = false;
    }
  }

  @Override
  public void output(int position, String output) {}
}
