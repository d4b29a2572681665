package hmx.fixes.runtime;

import hmx.weave.At;
import hmx.weave.Fix;
import java.util.Arrays;
import java.util.concurrent.ThreadPoolExecutor;
import org.evosuite.runtime.thread.KillSwitch;
import org.evosuite.runtime.thread.KillSwitchHandler;

/** A suite waits three seconds for each thread that idles in a pool. */
@Fix(id = "idle-pools", inSuites = true)
public final class IdlePools {
  private static final long POLL_MILLIS = 5;

  private IdlePools() {}

  /**
   * Stands in for the wait for a thread that a test left. One that idles in a pool never ends, and
   * JUnit 5 and the suite itself have such pools. In the search the wait keeps them few.
   */
  @At.Call(in = "ThreadStopper#killAndJoinClientThreads", to = "Thread#join(long)")
  public static void join(Thread thread, long millis, @At.Field KillSwitch killSwitch)
      throws InterruptedException {
    if (!(killSwitch instanceof KillSwitchHandler)) {
      thread.join(millis);
      return;
    }
    for (long left = millis; left > 0 && thread.isAlive() && !isIdle(thread); left -= POLL_MILLIS) {
      thread.join(POLL_MILLIS);
    }
  }

  private static boolean isIdle(Thread thread) {
    return Arrays.stream(thread.getStackTrace())
        .anyMatch(
            frame ->
                frame.getClassName().equals(ThreadPoolExecutor.class.getName())
                    && frame.getMethodName().equals("getTask"));
  }
}
