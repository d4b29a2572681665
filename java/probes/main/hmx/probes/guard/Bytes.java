package hmx.probes.guard;

import com.sun.management.ThreadMXBean;
import hmx.weave.At;
import hmx.weave.Fix;
import java.lang.management.ClassLoadingMXBean;
import java.lang.management.ManagementFactory;
import org.evosuite.runtime.RuntimeSettings;

/** Bounds what a statement allocates, wherever that is done. The JVM counts it for each thread. */
@Fix.PartOf(Guards.class)
public final class Bytes {
  private static final long MOST = 100L << 20;

  /** Asking takes as long as a few lines do. */
  private static final int LINES_BETWEEN_LOOKS = 128;

  /** Whoever allows loops beyond this allows their garbage too. */
  private static final long LONG_LOOPS = 1_000_000;

  private static final ClassLoadingMXBean CLASSES = ManagementFactory.getClassLoadingMXBean();

  /** Null on a JVM that does not count. */
  private static final ThreadMXBean THREADS =
      ManagementFactory.getThreadMXBean() instanceof ThreadMXBean
          ? (ThreadMXBean) ManagementFactory.getThreadMXBean()
          : null;

  /** That of the running statement, or null. */
  private static Bytes current;

  private final Thread thread = Thread.currentThread();
  private long start = allocated();
  private long classes = CLASSES.getTotalLoadedClassCount();
  private int lines;

  private Bytes() {}

  static Bytes watch() {
    current = new Bytes();
    return current;
  }

  /** Runs for each line of the project's code. */
  @At.Entry(in = "ExecutionTracer#checkTimeout")
  public static void tick() {
    Bytes own = current;
    if (own != null
        && ++own.lines % LINES_BETWEEN_LOOKS == 0
        && own.thread == Thread.currentThread()
        && own.areTooMany()) {
      throw Guards.trip();
    }
  }

  /** Returns whether the statement took too much. */
  boolean end() {
    current = null;
    return areTooMany();
  }

  /** Loading and instrumenting a class takes much, but only once, so the count then starts anew. */
  private boolean areTooMany() {
    long now = allocated();
    if (now - start <= MOST) {
      return false;
    } else if (classes == CLASSES.getTotalLoadedClassCount()
        && RuntimeSettings.maxNumberOfIterationsPerLoop < LONG_LOOPS
        && !Guards.isInitializing()) {
      return true;
    }
    start = now;
    classes = CLASSES.getTotalLoadedClassCount();
    return false;
  }

  private long allocated() {
    return THREADS == null ? 0 : THREADS.getThreadAllocatedBytes(thread.getId());
  }
}
