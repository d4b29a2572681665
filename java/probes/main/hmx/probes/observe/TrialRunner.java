package hmx.probes.observe;

import hmx.probes.compare.Comparisons;
import hmx.probes.guard.Guards;
import hmx.shim.bridge.Advisor;
import hmx.shim.bridge.RequestWriter;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.evosuite.ga.stoppingconditions.MaxStatementsStoppingCondition;
import org.evosuite.runtime.LoopCounter;
import org.evosuite.testcase.DefaultTestCase;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.execution.ExecutionObserver;
import org.evosuite.testcase.execution.ExecutionResult;
import org.evosuite.testcase.execution.ExecutionTracer;
import org.evosuite.testcase.execution.Scope;
import org.evosuite.testcase.execution.TestCaseExecutor;
import org.evosuite.testcase.statements.AssignmentStatement;
import org.evosuite.testcase.statements.Statement;

/**
 * Runs a round of trials as the tail of one empty test. So the host's thread, sandbox, time-out and
 * reset of static state all apply, and are paid for once.
 */
public final class TrialRunner {
  /** No further trial starts once the reports are this large, or a timed round is this long. */
  private static final int MOST_BYTES = 1 << 20;

  private static final long MOST_NANOS = 100_000_000;

  /** Time inside the JDK is held against a trial from here on. Less may be a cold start. */
  private static final long SURELY_SLOW = 3_000_000;

  private static final long NANOS_A_STATEMENT = 10_000;

  public final Reserve reserve = new Reserve();

  private final Distances distances;
  private final Work work;
  private final Advisor advisor;
  private final Comparisons comparisons = new Comparisons();
  private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
  private final RequestWriter reports = new RequestWriter();

  /** Whether the wall clock may steer. Under a count budget it may not, so that a seed repeats. */
  private final boolean timed;

  private int reported;
  private long estimatedNanos;
  private Round round;

  /** A test to run, and whether to report it in full even if it brings no news. */
  public static final class Trial {
    public final TestCase test = new DefaultTestCase();
    public boolean watched;
    public double ticket;
    public boolean isReportedInFull;

    /** The same for trials that took one path to one result. */
    int behaviour;
  }

  public TrialRunner(Watcher watcher, Advisor advisor, boolean timed) {
    this.advisor = advisor;
    distances = watcher.distances;
    work = watcher.work;
    this.timed = timed;
  }

  /** Returns how many it ran. */
  public int run(List<Trial> trials) {
    TestCaseExecutor executor = TestCaseExecutor.getInstance();
    Set<ExecutionObserver> observers = executor.getExecutionObservers();
    Round started = begin(trials);
    executor.setExecutionObservers(new LinkedHashSet<>(Collections.singleton(started)));
    int timeout = TimeOuts.ofRound(timed);
    try {
      executor.execute(new DefaultTestCase(), timeout);
    } finally {
      executor.setExecutionObservers(observers);
      end(timeout);
    }
    MaxStatementsStoppingCondition.statementsExecuted(started.statements);
    return reported;
  }

  /** An estimate of the time that all trials have taken, which is the same for one seed. */
  public long estimatedNanos() {
    return estimatedNanos;
  }

  /** Writes the reports of the last round, once. */
  public void write(RequestWriter out) {
    int count = reported;
    reported = 0;
    out.number(count);
    out.take(reports);
  }

  /** Not the wall clock, by which any trial is slow on a busy machine. */
  private long processorTime() {
    return timed && threads.isCurrentThreadCpuTimeSupported()
        ? threads.getCurrentThreadCpuTime()
        : 0;
  }

  private synchronized Round begin(List<Trial> trials) {
    round = new Round(trials);
    return round;
  }

  /** From here on, a thread that is still in a trial can change nothing. */
  private synchronized void end(int timeout) {
    if (round.inTrial) {
      Probes.stop();
      work.lift();
      report(0, timeout * 1_000_000L, false, false);
    }
    round = null;
  }

  private void report(int completed, long nanos, boolean news, boolean inFull) {
    estimatedNanos += nanos;
    reported++;
    reports.number(completed);
    reports.number((int) Math.min(nanos / 1000, Integer.MAX_VALUE));
    reports.flag(news);
    reports.number(round.nulls);
    if (inFull) {
      distances.write(reports);
      comparisons.write(reports);
    } else {
      reports.number(0);
      reports.number(0);
    }
    distances.clear();
    comparisons.clear();
  }

  /** Asked at once, since only then can its comparisons be written out, and that is slow. */
  private boolean isNews() {
    Consumer<RequestWriter> marks = distances::write;
    return advisor.ask(Advisor.Topic.NEWS, marks.andThen(comparisons::writePath))[0][0] != 0;
  }

  private final class Round extends ExecutionObserver {
    private final List<Trial> trials;
    private boolean inTrial;
    private int statements;

    /** A bit for each statement of the running trial that gave null. */
    private int nulls;

    Round(List<Trial> trials) {
      this.trials = trials;
    }

    @Override
    public void testExecutionFinished(ExecutionResult result, Scope unused) {
      long start = System.nanoTime();
      // The host learns from it which classes' static state to reset.
      ExecutionTracer.enable();
      for (Trial trial : trials) {
        if ((timed && System.nanoTime() - start > MOST_NANOS) || !start(trial)) {
          return;
        }
        long estimate = work.nanos();
        long real = processorTime();
        Scope scope = new Scope();
        int completed = 0;
        Throwable thrown = null;
        while (thrown == null && completed < trial.test.size()) {
          Statement statement = trial.test.getStatement(completed);
          thrown = execute(statement, scope);
          if (thrown == null && completed < Integer.SIZE && gaveNull(statement, scope)) {
            nulls |= 1 << completed;
          }
          completed += thrown == null ? 1 : 0;
        }
        real = processorTime() - real;
        estimate = work.nanos() - estimate + NANOS_A_STATEMENT * trial.test.size();
        if (!finish(trial, scope, completed, thrown, real > SURELY_SLOW ? real : estimate)) {
          return;
        }
      }
    }

    private boolean gaveNull(Statement statement, Scope scope) {
      return !(statement instanceof AssignmentStatement)
          && !statement.getReturnValue().isVoid()
          && scope.getObject(statement.getReturnValue()) == null;
    }

    private boolean start(Trial trial) {
      synchronized (TrialRunner.this) {
        inTrial = round == this && reports.size() < MOST_BYTES;
        if (inTrial) {
          nulls = 0;
          TimeOuts.startCounting();
          LoopCounter.getInstance().reset();
          work.limit(Work.MOST_A_TRIAL);
          reserve.begin(trial);
          Probes.start(distances, work, comparisons, reserve);
        }
        return inTrial;
      }
    }

    /** What the host's own runner would end in an error, or time out on, is a discarded test. */
    private Throwable execute(Statement statement, Scope scope) {
      statements++;
      try {
        Throwable thrown = Guards.execute(statement, scope, System.out);
        if (Probes.skip()) {
          comparisons.endCall();
          distances.obstacles.end(thrown != null);
        }
        return thrown instanceof VirtualMachineError
            ? new TestCaseExecutor.TimeoutExceeded()
            : thrown;
      } catch (ReflectiveOperationException | RuntimeException | LinkageError | AssertionError e) {
        return new TestCaseExecutor.TimeoutExceeded();
      }
    }

    /** Returns false if the round has timed out. {@link #end} then reports the trial. */
    private boolean finish(Trial trial, Scope scope, int completed, Throwable thrown, long nanos) {
      synchronized (TrialRunner.this) {
        if (round != this) {
          return false;
        }
        Probes.stop();
        if (Executions.isTimedOut()) {
          return false;
        }
        inTrial = false;
        boolean counts = work.lift() && Executions.isKept(thrown);
        int path = comparisons.hashOfPath();
        if (counts && thrown == null) {
          reserve.addFaultsTo(comparisons);
          DataShapes.addTo(comparisons, trial.test, scope);
        }
        boolean news = counts && isNews();
        if (counts && thrown == null) {
          reserve.keep(scope, comparisons, path);
        }
        trial.isReportedInFull = news || (counts && trial.watched);
        report(counts ? completed : 0, nanos, news, trial.isReportedInFull);
        return true;
      }
    }

    @Override
    public void beforeStatement(Statement statement, Scope scope) {}

    @Override
    public void afterStatement(Statement statement, Scope scope, Throwable thrown) {}

    @Override
    public void output(int position, String output) {}

    @Override
    public void clear() {}
  }
}
