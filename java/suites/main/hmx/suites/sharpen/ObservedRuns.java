package hmx.suites.sharpen;

import hmx.probes.observe.TimeOuts;
import hmx.probes.observe.WorkLimit;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Collectors;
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
final class ObservedRuns {
  private static final int NO_MUTANT = -1;

  /** A slower test is left to the host, since each mutant would take as long. */
  private static final long MOST_NANOS = 30_000_000;

  private static final long NANOS_A_RUN = 250_000;

  /** A mutant that works this many times as much as the real code, and then some, has run away. */
  private static final int RUNAWAY = 10;

  private static final long SPARE_NANOS = 5_000_000;

  private final WorkLimit limit = new WorkLimit();
  private final GetterChains chains = new GetterChains();
  private final boolean timed;
  private final long allowed;
  private final long start;
  private long runs;

  ObservedRuns(boolean timed, long allowedNanos) {
    this.timed = timed;
    allowed = allowedNanos;
    start = now();
  }

  /** Of the time allowed. It is infinite once the host's phase has none left. */
  double shareGone() {
    return TimeController.getInstance().hasTimeToExecuteATestCase()
        ? (double) (now() - start) / allowed
        : Double.POSITIVE_INFINITY;
  }

  /** The real code, with every chain that the test could be given. */
  Observation withChains(TestCase test) {
    return twice(test, run(test, NO_MUTANT, null, MOST_NANOS).chains);
  }

  /** The real code, as the test's own assertions can see it. */
  Observation asItIs(TestCase test) {
    List<GetterChain> all = run(test, NO_MUTANT, null, MOST_NANOS).chains;
    return twice(test, all.stream().filter(chain -> chain.isFree).collect(Collectors.toList()));
  }

  Observation mutated(Observation real, int mutant) {
    return run(real.test, mutant, real.chains, RUNAWAY * real.nanos + SPARE_NANOS);
  }

  private Observation twice(TestCase test, List<GetterChain> plan) {
    Observation observation = run(test, NO_MUTANT, plan, MOST_NANOS);
    if (observation.isWhole) {
      observation.keepAgreed(run(test, NO_MUTANT, plan, MOST_NANOS));
    }
    return observation;
  }

  /** Without a plan, it only lists the chains. */
  private Observation run(TestCase test, int mutant, List<GetterChain> plan, long mostNanos) {
    Run run = new Run(new Observation(test), mutant, plan, mostNanos);
    TestCaseExecutor executor = TestCaseExecutor.getInstance();
    executor.setExecutionObservers(new LinkedHashSet<>(Collections.singleton(run)));
    long before = limit.nanos();
    runs++;
    ExecutionResult result;
    try {
      result = executor.execute(test, TimeOuts.ofMutant(timed));
    } finally {
      run.end();
    }
    Observation observation = run.observation;
    observation.nanos = limit.nanos() - before;
    observation.isWhole &= !result.hasTimeout() && !result.hasTestException();
    observation.isWhole &= !result.hasSecurityException() || mutant != NO_MUTANT;
    if (observation.isWhole && mutant == NO_MUTANT) {
      observation.infected.addAll(result.getTrace().getInfectedMutants());
      for (Statement each : test) {
        observation.outgrewMocks |=
            each instanceof FunctionalMockStatement
                && ((FunctionalMockStatement) each).doesNeedToUpdateInputs();
      }
    }
    return observation;
  }

  private long now() {
    return timed ? System.nanoTime() : limit.nanos() + runs * NANOS_A_RUN;
  }

  private final class Run extends ExecutionObserver {
    private final Observation observation;
    private final int mutant;
    private final List<GetterChain> plan;
    private final long mostNanos;
    private boolean isOver;

    Run(Observation observation, int mutant, List<GetterChain> plan, long mostNanos) {
      this.observation = observation;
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
        limit.release();
      }
    }

    @Override
    public synchronized void beforeStatement(Statement statement, Scope scope) {
      if (!isOver && observation.results.isEmpty()) {
        MutationObserver.activateMutation(mutant);
        limit.hold(mostNanos);
      }
    }

    @Override
    public void afterStatement(Statement statement, Scope scope, Throwable thrown) {
      observation.threw |= thrown != null;
      if (thrown != null) {
        observation.results.add(thrown.getClass());
      } else if (isAsserted(statement)) {
        observation.results.add(AssertedValues.of(scope.getObject(statement.getReturnValue())));
      } else {
        observation.results.add(AssertedValues.UNRELIABLE);
      }
    }

    @Override
    public void testExecutionFinished(ExecutionResult result, Scope scope) {
      if (!observation.threw && observation.results.size() == observation.test.size()) {
        // A chain may be the first to reach a mutant.
        ExecutionTracer.enable();
        if (plan == null) {
          observation.chains = chains.of(observation.test, scope);
        } else {
          observation.chains = plan;
          for (GetterChain chain : plan) {
            Statement maker = observation.test.getStatement(chain.position);
            observation.seen.add(chain.read(scope.getObject(maker.getReturnValue())));
          }
        }
      }
      observation.isWhole = true;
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
