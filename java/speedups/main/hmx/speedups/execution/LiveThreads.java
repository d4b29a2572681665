package hmx.speedups.execution;

import hmx.weave.At;
import hmx.weave.SpeedUp;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.IdentityHashMap;
import java.util.Map;

/**
 * Threads are listed before a test without a dump of their stacks, and their bean is found once.
 */
@SpeedUp(id = "fast-threads")
public final class LiveThreads {
  private static final StackTraceElement[] NOT_TAKEN = {};

  private static final ThreadMXBean BEAN = ManagementFactory.getThreadMXBean();

  private LiveThreads() {}

  @At.Call(in = "TimeoutHandler", to = "ManagementFactory#getThreadMXBean")
  public static ThreadMXBean bean() {
    return BEAN;
  }

  /**
   * Stands in for {@link Thread#getAllStackTraces} where only the keys are read. The host compares
   * them with the threads of the caller's group and its subgroups, so those are all it needs.
   */
  @At.Call(in = "ThreadStopper#storeCurrentThreads", to = "Thread#getAllStackTraces")
  public static Map<Thread, StackTraceElement[]> withoutStacks() {
    Thread[] threads = new Thread[16];
    int count = Thread.enumerate(threads);
    while (count == threads.length) {
      threads = new Thread[2 * count];
      count = Thread.enumerate(threads);
    }
    Map<Thread, StackTraceElement[]> live = new IdentityHashMap<>();
    for (int i = 0; i < count; i++) {
      live.put(threads[i], NOT_TAKEN);
    }
    return live;
  }
}
