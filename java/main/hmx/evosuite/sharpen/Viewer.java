package hmx.evosuite.sharpen;

import hmx.evosuite.observe.Leash;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Collectors;
import org.evosuite.Properties;
import org.evosuite.TimeController;
import org.evosuite.coverage.mutation.MutationObserver;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.execution.ExecutionObserver;
import org.evosuite.testcase.execution.ExecutionResult;
import org.evosuite.testcase.execution.ExecutionTracer;
import org.evosuite.testcase.execution.Scope;
import org.evosuite.testcase.execution.TestCaseExecutor;
import org.evosuite.testcase.statements.FieldStatement;
import org.evosuite.testcase.statements.FunctionalMockStatement;
import org.evosuite.testcase.statements.MethodStatement;
import org.evosuite.testcase.statements.Statement;

/** Runs tests on the host's executor, with or without a mutant, and keeps the time. */
final class Viewer {
  private static final int NO_MUTANT = -1;

  /** A slower test is left to the host, since each mutant would take as long. */
  private static final long MOST_NANOS = 30_000_000;

  private static final long NANOS_A_RUN = 250_000;

  /** A mutant that works this many times as much as the real code, and then some, has run away. */
  private static final int RUNAWAY = 10;

  private static final long SPARE_NANOS = 5_000_000;

  /** For code that is stuck inside the JDK, where the wall clock may steer. */
  private static final int TIMED_TIMEOUT = 500;

  private final Leash leash = new Leash();
  private final Looks looks = new Looks();
  private final boolean timed;
  private final long allowed;
  private final long start;
  private long runs;

  Viewer(boolean timed, long allowedNanos) {
    this.timed = timed;
    allowed = allowedNanos;
    start = now();
  }

  /** Whether less than this share of the time is gone, and the host's phase has some left. */
  boolean isWithin(double share) {
    return now() - start < share * allowed
        && TimeController.getInstance().hasTimeToExecuteATestCase();
  }

  /** The real code, with every look that the test could be given. */
  View withLooks(TestCase test) {
    return twice(test, run(test, NO_MUTANT, null, MOST_NANOS).looks);
  }

  /** The real code, as the test's own assertions can see it. */
  View asItIs(TestCase test) {
    List<Look> all = run(test, NO_MUTANT, null, MOST_NANOS).looks;
    return twice(test, all.stream().filter(look -> look.isFree).collect(Collectors.toList()));
  }

  View mutated(View real, int mutant) {
    return run(real.test, mutant, real.looks, RUNAWAY * real.nanos + SPARE_NANOS);
  }

  private View twice(TestCase test, List<Look> plan) {
    View view = run(test, NO_MUTANT, plan, MOST_NANOS);
    if (view.isWhole) {
      view.keepAgreed(run(test, NO_MUTANT, plan, MOST_NANOS));
    }
    return view;
  }

  /** Without a plan, it only lists the looks. */
  private View run(TestCase test, int mutant, List<Look> plan, long mostNanos) {
    Run run = new Run(new View(test), mutant, plan, mostNanos);
    TestCaseExecutor executor = TestCaseExecutor.getInstance();
    executor.setExecutionObservers(new LinkedHashSet<>(Collections.singleton(run)));
    long before = Leash.nanos();
    runs++;
    ExecutionResult result;
    try {
      result = executor.execute(test, Math.min(Properties.TIMEOUT, timeout()));
    } finally {
      run.end();
    }
    View view = run.view;
    view.nanos = Leash.nanos() - before;
    view.isWhole &= !result.hasTimeout() && !result.hasTestException();
    view.isWhole &= !result.hasSecurityException() || mutant != NO_MUTANT;
    if (view.isWhole && mutant == NO_MUTANT) {
      view.infected.addAll(result.getTrace().getInfectedMutants());
      for (Statement each : test) {
        view.outgrewMocks |=
            each instanceof FunctionalMockStatement
                && ((FunctionalMockStatement) each).doesNeedToUpdateInputs();
      }
    }
    return view;
  }

  private int timeout() {
    return timed ? TIMED_TIMEOUT : Integer.MAX_VALUE;
  }

  private long now() {
    return timed ? System.nanoTime() : Leash.nanos() + runs * NANOS_A_RUN;
  }

  private final class Run extends ExecutionObserver {
    private final View view;
    private final int mutant;
    private final List<Look> plan;
    private final long mostNanos;
    private boolean isOver;

    Run(View view, int mutant, List<Look> plan, long mostNanos) {
      this.view = view;
      this.mutant = mutant;
      this.plan = plan;
      this.mostNanos = mostNanos;
    }

    /** Comes before the host resets static state, which the real code must do. */
    synchronized void end() {
      // The thread of a run that timed out may get here during a later run.
      if (!isOver) {
        isOver = true;
        MutationObserver.deactivateMutation();
        leash.release();
      }
    }

    @Override
    public synchronized void beforeStatement(Statement statement, Scope scope) {
      if (!isOver && view.results.isEmpty()) {
        MutationObserver.activateMutation(mutant);
        leash.hold(mostNanos);
      }
    }

    @Override
    public void afterStatement(Statement statement, Scope scope, Throwable thrown) {
      view.threw |= thrown != null;
      if (thrown != null) {
        view.results.add(thrown.getClass());
      } else if (isAsserted(statement)) {
        view.results.add(Values.of(scope.getObject(statement.getReturnValue())));
      } else {
        view.results.add(Values.UNRELIABLE);
      }
    }

    @Override
    public void testExecutionFinished(ExecutionResult result, Scope scope) {
      if (!view.threw && view.results.size() == view.test.size()) {
        // A look may be the first to reach a mutant.
        ExecutionTracer.enable();
        if (plan == null) {
          view.looks = looks.of(view.test, scope);
        } else {
          view.looks = plan;
          for (Look look : plan) {
            Statement maker = view.test.getStatement(look.position);
            view.seen.add(look.read(scope.getObject(maker.getReturnValue())));
          }
        }
      }
      view.isWhole = true;
      end();
    }

    @Override
    public void output(int position, String output) {}

    @Override
    public void clear() {}
  }

  private static boolean isAsserted(Statement statement) {
    return statement instanceof FieldStatement
        || (statement instanceof MethodStatement
            && !((MethodStatement) statement).getMethod().getName().equals("hashCode"));
  }
}
