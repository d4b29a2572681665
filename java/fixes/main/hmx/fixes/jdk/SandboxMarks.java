package hmx.fixes.jdk;

import hmx.weave.At;
import hmx.weave.Condition;
import hmx.weave.Fix;
import hmx.weave.Host;
import org.evosuite.runtime.sandbox.Sandbox;
import org.evosuite.testcase.execution.TestCaseExecutor;

/**
 * {@code -measureCoverage}, and the development version's assertion generation, crash with "The
 * thread is already executing unsafe code". After a test has timed out, the search can crash with
 * "Trying to set up the sandbox while executing a test case".
 */
@Fix(id = "sandbox-marks", when = SandboxMarks.WithSandbox.class)
public final class SandboxMarks {
  private static boolean wasConfined;

  private SandboxMarks() {}

  /** Puts the search thread under the sandbox's rules, unless a caller already has. */
  @At.Call(in = "TestClusterGenerator", to = "Sandbox#goingToExecuteUnsafeCodeOnSameThread")
  public static void confine() {
    wasConfined = Sandbox.isSafeToExecuteSUTCode();
    if (!wasConfined) {
      Sandbox.goingToExecuteUnsafeCodeOnSameThread();
    }
  }

  /** Undoes {@link #confine}. */
  @At.Call(
      in = "TestClusterGenerator",
      to = "Sandbox#doneWithExecutingUnsafeCodeOnSameThread",
      expect = 3)
  public static void release() {
    if (!wasConfined) {
      Sandbox.doneWithExecutingUnsafeCodeOnSameThread();
    }
  }

  /**
   * A test's thread that has outlived its time-out must not mark a test as running: the search has
   * gone on, and owns that mark. The sandbox confines such a thread with or without it.
   */
  @At.Call(in = "assertion.Inspector", to = "Sandbox#isOnAndExecutingSUTCode")
  public static boolean isInTest() {
    return Sandbox.isOnAndExecutingSUTCode()
        || Thread.currentThread().getName().startsWith(TestCaseExecutor.TEST_EXECUTION_THREAD);
  }

  static final class WithSandbox implements Condition {
    @Override
    public boolean holds(Host host) {
      return host.allowsSecurityManager();
    }
  }
}
