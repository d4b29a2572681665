package hmx.probes.observe;

import org.evosuite.coverage.mutation.MutationObserver;
import org.evosuite.testcase.execution.CodeUnderTestException;
import org.evosuite.testcase.execution.ExecutionTracer;
import org.evosuite.testcase.execution.TestCaseExecutor;

/**
 * The one rule for which executions count: those of the real code that the host would keep. What
 * any other covers is not covered, and what it costs is not what the real code costs.
 */
final class Executions {
  private Executions() {}

  /** Mutants run through the same executor and observers as tests. */
  static boolean isOfRealCode() {
    return MutationObserver.activeMutation == -1;
  }

  /** Whether the host has given up on the running test, whose call may yet end in any way. */
  static boolean isTimedOut() {
    // The tracer tells only while it is on, which it is not inside an observer.
    boolean wasOn = ExecutionTracer.isEnabled();
    ExecutionTracer.enable();
    try {
      ExecutionTracer.checkTimeout();
      return false;
    } catch (TestCaseExecutor.TimeoutExceeded e) {
      return true;
    } finally {
      if (!wasOn) {
        ExecutionTracer.disable();
      }
    }
  }

  /**
   * Whether a test in which a statement ends so is kept. The host's own {@code hasTestException} is
   * still false inside an observer.
   *
   * @param thrown null if the statement ended normally
   */
  static boolean isKept(Throwable thrown) {
    return !(thrown instanceof CodeUnderTestException
        || thrown instanceof TestCaseExecutor.TimeoutExceeded);
  }
}
