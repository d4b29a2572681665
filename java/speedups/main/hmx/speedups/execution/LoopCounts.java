package hmx.speedups.execution;

import hmx.weave.At;
import hmx.weave.SpeedUp;
import java.util.Arrays;
import org.evosuite.runtime.LoopCounter;
import org.evosuite.runtime.RuntimeSettings;
import org.evosuite.runtime.TooManyResourcesException;

/**
 * Jumps are counted in an array.
 *
 * <p>Like the host's list of boxed numbers it is not synchronized, and threads that race may lose a
 * count.
 */
@SpeedUp(id = "fast-loops")
public final class LoopCounts {
  private static long[] counts = new long[1024];

  /** The length that the host's list would have. The next index is taken from it. */
  private static int used;

  private LoopCounts() {}

  @At.Body(in = "LoopCounter#reset")
  public static void reset() {
    long[] all = counts;
    Arrays.fill(all, 0, Math.min(used, all.length), 0);
    used = 0;
  }

  @At.Body(in = "LoopCounter#getNewIndex")
  public static int newIndex() {
    return used++;
  }

  /** Takes this many indices at once, and returns the first. */
  public static int reserve(int indices) {
    used += indices;
    return used - indices;
  }

  @At.Body(in = "LoopCounter#checkLoop")
  public static void count(@At.This LoopCounter host, int index) {
    long limit = RuntimeSettings.maxNumberOfIterationsPerLoop;
    if (host.isActivated() && limit >= 0) {
      long[] all = counts;
      if (index >= used || index >= all.length) {
        all = reach(index);
      }
      if (++all[index] >= limit) {
        stop(limit);
      }
    }
  }

  private static long[] reach(int index) {
    used = Math.max(used, index + 1);
    long[] all = counts;
    if (index >= all.length) {
      all = Arrays.copyOf(all, 2 * index);
      counts = all;
    }
    return all;
  }

  /** A class initializer runs to its end, because the class would be lost with it. */
  private static void stop(long limit) {
    StackTraceElement[] stack = new Throwable().getStackTrace();
    int ours = 0;
    for (StackTraceElement frame : stack) {
      if (frame.getMethodName().equals("<clinit>")) {
        return;
      }
      if (frame.getClassName().equals(LoopCounts.class.getName())) {
        ours++;
      }
    }
    reset();
    // The host writes into a test which class an exception came from.
    TooManyResourcesException stop =
        new TooManyResourcesException(
            "Loop has been executed more times than the allowed " + limit);
    stop.setStackTrace(Arrays.copyOfRange(stack, ours, stack.length));
    throw stop;
  }
}
