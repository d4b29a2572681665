package hmx.fast.execution;

import java.util.IdentityHashMap;
import java.util.Map;

/** Lists the JVM's threads without stopping them all to dump their stacks. */
public final class LiveThreads {
  private static final StackTraceElement[] NOT_TAKEN = {};

  private LiveThreads() {}

  /**
   * Stands in for {@link Thread#getAllStackTraces} where only the keys are read. The host compares
   * them with the threads of the caller's group and its subgroups, so those are all it needs.
   */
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
