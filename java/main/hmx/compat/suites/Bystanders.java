package hmx.compat.suites;

import java.util.Arrays;
import java.util.concurrent.ThreadPoolExecutor;
import org.evosuite.runtime.thread.KillSwitch;
import org.evosuite.runtime.thread.KillSwitchHandler;

/** Classes and threads that EvoSuite takes for the project's. */
public final class Bystanders {
  private static final long POLL_MILLIS = 5;

  private Bystanders() {}

  public static boolean isOurs(String name) {
    return name.startsWith("hmx.compat.")
        || name.startsWith("hmx.confirm.")
        || name.startsWith("hmx.evosuite.compare.");
  }

  /**
   * Stands in for the wait for a thread that a test left. One that idles in a pool never ends, and
   * JUnit 5 and the suite itself have such pools. In the search the wait keeps them few.
   */
  public static void join(Thread thread, long millis, KillSwitch whose)
      throws InterruptedException {
    if (!(whose instanceof KillSwitchHandler)) {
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
