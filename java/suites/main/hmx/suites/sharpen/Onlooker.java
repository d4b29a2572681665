package hmx.suites.sharpen;

import hmx.probes.compare.Comparisons;
import hmx.probes.compare.Recorder;
import hmx.probes.cures.ReturningTests;
import hmx.probes.faults.Faults;
import hmx.probes.faults.Mutants;
import hmx.probes.observe.WorkLimit;
import hmx.suites.facts.Facts;
import hmx.suites.facts.Run;
import hmx.weave.At;
import hmx.weave.Fix;
import java.util.function.Consumer;
import org.evosuite.shaded.org.mockito.internal.stubbing.StubbedInvocationMatcher;
import org.evosuite.shaded.org.mockito.invocation.Invocation;
import org.evosuite.testcase.execution.ExecutionObserver;
import org.evosuite.testcase.execution.ExecutionResult;
import org.evosuite.testcase.execution.ExecutionTracer;
import org.evosuite.testcase.execution.Scope;
import org.evosuite.testcase.statements.FieldStatement;
import org.evosuite.testcase.statements.MethodStatement;
import org.evosuite.testcase.statements.Statement;

/** Follows one run on the test's thread, and fills in its observation. */
@Fix.PartOf(Sharpening.class)
public final class Onlooker extends ExecutionObserver implements Faults.Witness {
  private static volatile Onlooker current;

  final Observation observation;
  int mutant = Mutants.NONE;

  /** Whose stubs are to answer as they will once written, or null for the host's. */
  Facts stubs;

  Consumer<Run> beforeLastCall = run -> {};
  Consumer<Run> atEnd = run -> {};

  /** Is told what the test compares, unless it is null. */
  Comparisons path;

  /** The host's result holds a whole trace, so most observations do without. */
  boolean keepsResult;

  private final WorkLimit limit;
  private final long mostNanos;
  private final int lastCall;
  private Run run;
  private boolean isOver;

  Onlooker(Observation observation, WorkLimit limit, long mostNanos) {
    this.observation = observation;
    this.limit = limit;
    this.mostNanos = mostNanos;
    lastCall = Run.lastCallIn(observation.test);
  }

  /** Filters the stub that Mockito has found for a call. */
  @At.Return(in = "InvocationContainerImpl#findAnswerFor")
  public static StubbedInvocationMatcher answer(StubbedInvocationMatcher found, Invocation call) {
    Onlooker now = current;
    return found != null && now != null && now.stubs != null && now.stubs.refuses(call, now.run)
        ? null
        : found;
  }

  /** Comes before the host resets static state, which the real code must do. */
  synchronized void end() {
    // The thread of a run that timed out may get here during a later run.
    if (!isOver) {
      isOver = true;
      current = null;
      Mutants.activate(Mutants.NONE);
      limit.release();
    }
  }

  @Override
  public void beforeStatement(Statement statement, Scope scope) {
    if (run == null) {
      begin(scope);
    }
    if (observation.results.size() == lastCall) {
      beforeLastCall.accept(run);
    }
  }

  @Override
  public void afterStatement(Statement statement, Scope scope, Throwable thrown) {
    if (path != null) {
      path.endCall();
    }
    run.advance(thrown);
    observation.threw |= thrown != null;
    observation.threwByAccident |= ReturningTests.isAccident(thrown);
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
    if (run != null
        && (observation.threw || observation.results.size() == observation.test.size())) {
      Recorder.stop();
      // A getter may be the first to reach a mutant.
      ExecutionTracer.enable();
      atEnd.accept(run);
      observation.isWhole = true;
    }
    end();
  }

  @Override
  public synchronized boolean wants(int mutant) {
    return !isOver && this.mutant == Mutants.NONE && !observation.infected.contains(mutant);
  }

  @Override
  public synchronized void noteInfection(int mutant) {
    if (wants(mutant)) {
      observation.infected.add(mutant);
    }
  }

  @Override
  public void output(int position, String output) {}

  @Override
  public void clear() {}

  private synchronized void begin(Scope scope) {
    run = new Run(observation.test, scope, limit::nanos);
    if (!isOver) {
      current = this;
      Mutants.activate(mutant);
      limit.hold(mostNanos, this);
      if (path != null) {
        Recorder.start(path);
      }
    }
  }

  private static boolean isAsserted(Statement statement) {
    return statement instanceof FieldStatement
        || (statement instanceof MethodStatement
            && !((MethodStatement) statement).getMethod().getName().equals("hashCode"));
  }
}
