package hmx.speedups.execution;

import hmx.weave.At;
import hmx.weave.SpeedUp;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.evosuite.testcase.execution.TestCaseExecutor;

/**
 * A test that waits on a piped stream or reader, with no other thread to serve it, times out at
 * once.
 *
 * <p>The host makes many of its streams and readers of pipes, and would wait five seconds for each.
 */
@SpeedUp(id = "fast-stuck-pipes")
public final class StuckPipes {
  private static final long NANOS_A_LOOK = 25_000_000;

  /** The task that was last found stuck, until the host has waited for its end. */
  private static FutureTask<?> stuck;

  private StuckPipes() {}

  @At.Call(
      in = {"TimeoutHandler", "TestCaseExecutor"},
      to = "FutureTask#get(long, TimeUnit)",
      expect = {1, 2})
  public static Object get(FutureTask<?> test, long timeout, TimeUnit unit)
      throws InterruptedException, ExecutionException, TimeoutException {
    long start = System.nanoTime();
    while (test != stuck) {
      stuck = null;
      long left = unit.toNanos(timeout) - (System.nanoTime() - start);
      try {
        return test.get(Math.min(left, NANOS_A_LOOK), TimeUnit.NANOSECONDS);
      } catch (TimeoutException e) {
        if (left <= NANOS_A_LOOK) {
          throw e;
        }
        stuck = waitsAloneOnPipe() ? test : null;
      }
    }
    throw new TimeoutException();
  }

  /** Stands in for the pause after the host has interrupted a test, which it takes in full. */
  @At.Call(in = "TestCaseExecutor", to = "ExecutorService#awaitTermination", expect = 2)
  public static boolean awaitEnd(ExecutorService executor, long timeout, TimeUnit unit)
      throws InterruptedException {
    if (stuck == null) {
      return executor.awaitTermination(timeout, unit);
    }
    stuck = null;
    try {
      // The executor has one thread, so this runs once the test has ended.
      executor.submit(() -> {}).get(timeout, unit);
    } catch (ExecutionException | TimeoutException e) {
      // The host sees for itself that the test is still running, and stops it.
      return false;
    }
    return executor.isTerminated();
  }

  private static boolean waitsAloneOnPipe() {
    Thread only = null;
    for (Thread thread : LiveThreads.withoutStacks().keySet()) {
      if (isOfTest(thread.getThreadGroup())) {
        if (only != null) {
          return false;
        }
        only = thread;
      }
    }
    if (only == null || only.getState() != Thread.State.TIMED_WAITING) {
      return false;
    }
    for (StackTraceElement frame : only.getStackTrace()) {
      if (!frame.getClassName().equals("java.lang.Object")) {
        return frame.getClassName().startsWith("java.io.Piped");
      }
    }
    return false;
  }

  private static boolean isOfTest(ThreadGroup group) {
    return group != null
        && (TestCaseExecutor.TEST_EXECUTION_THREAD_GROUP.equals(group.getName())
            || isOfTest(group.getParent()));
  }
}
