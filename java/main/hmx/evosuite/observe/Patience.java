package hmx.evosuite.observe;

import hmx.evosuite.guard.Guards;
import java.lang.management.ClassLoadingMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.evosuite.Properties;
import org.evosuite.ga.metaheuristics.GeneticAlgorithm;
import org.evosuite.ga.metaheuristics.mosa.AbstractMOSA;
import org.evosuite.testcase.execution.TimeoutHandler;

/**
 * Keeps tests that never end from using up a time budget. Each costs the host up to five seconds,
 * so once they have had their share of the search, a test is given up on sooner.
 */
public final class Patience {
  private static final double SHARE = 0.1;
  private static final long SHORT_MILLIS = 250;
  private static final int FEWEST_TESTS = 4;

  /** For each of the host's pauses while it stops a test, most of which it sits out in full. */
  private static final int PAUSE_MILLIS = 100;

  /** A mock has five answers, so a test that asks this often is going round in circles. */
  private static final int MOST_MOCK_CALLS = 400;

  private static final AtomicInteger MOCK_CALLS = new AtomicInteger();

  /** The running search's, or null. */
  private static volatile Patience current;

  private final ClassLoadingMXBean classes = ManagementFactory.getClassLoadingMXBean();
  private final long start = System.nanoTime();
  private final int usualPause = Properties.SHUTDOWN_TIMEOUT;
  private long lostNanos;
  private int firstTests;
  private volatile Thread runner;

  private Patience() {}

  public static void begin() {
    current = new Patience();
  }

  public static void end() {
    if (current != null) {
      Properties.SHUTDOWN_TIMEOUT = current.usualPause;
      current = null;
    }
  }

  /** Each call of a mock copies the stack, so a recursion through one takes minutes to overflow. */
  public static void countMockCall() {
    if (current != null && MOCK_CALLS.incrementAndGet() > MOST_MOCK_CALLS) {
      throw Guards.trip();
    }
  }

  /**
   * Stands in for the check after each test of the first population. On generic classes, making
   * those can outlast the search. The MOSAs fill a short population up as they breed.
   */
  public static boolean hasEnoughTests(GeneticAlgorithm<?> algorithm) {
    Patience now = current;
    return algorithm.isFinished()
        || (now != null
            && algorithm instanceof AbstractMOSA
            && ++now.firstTests >= FEWEST_TESTS
            && (System.nanoTime() - now.start) / 1e9 > SHARE * Properties.SEARCH_BUDGET);
  }

  static void startCounting() {
    MOCK_CALLS.set(0);
  }

  /** Stands in for the host's wait for each test. */
  public static <T> T execute(
      TimeoutHandler<T> handler,
      Callable<T> test,
      ExecutorService executor,
      long millis,
      boolean cpu)
      throws InterruptedException, ExecutionException, TimeoutException {
    return current == null || cpu
        ? handler.execute(test, executor, millis, cpu)
        : current.await(handler, test, executor, millis);
  }

  private <T> T await(
      TimeoutHandler<T> handler, Callable<T> test, ExecutorService executor, long millis)
      throws InterruptedException, ExecutionException, TimeoutException {
    startCounting();
    long began = System.nanoTime();
    boolean isPatient = lostNanos <= SHARE * (began - start);
    long loaded = classes.getTotalLoadedClassCount();
    Callable<T> traced =
        () -> {
          runner = Thread.currentThread();
          return test.call();
        };
    try {
      return handler.execute(
          traced, executor, isPatient ? millis : Math.min(millis, SHORT_MILLIS), false);
    } catch (TimeoutException first) {
      long left = millis - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - began);
      // A first use of classes is slow once, and one that is cut short may leave them broken.
      for (; !isPatient && left > 0 && isLoading(loaded); left -= SHORT_MILLIS) {
        loaded = classes.getTotalLoadedClassCount();
        try {
          return handler.getLastTask().get(Math.min(left, SHORT_MILLIS), TimeUnit.MILLISECONDS);
        } catch (TimeoutException again) {
          first.addSuppressed(again);
        }
      }
      lostNanos += System.nanoTime() - began;
      Properties.SHUTDOWN_TIMEOUT =
          isLoading(classes.getTotalLoadedClassCount())
              ? usualPause
              : Math.min(usualPause, PAUSE_MILLIS);
      throw first;
    }
  }

  private boolean isLoading(long loadedBefore) {
    Thread thread = runner;
    return classes.getTotalLoadedClassCount() > loadedBefore
        || (thread != null
            && Arrays.stream(thread.getStackTrace())
                .map(StackTraceElement::getMethodName)
                .anyMatch(name -> name.equals("<clinit>") || name.equals("loadClass")));
  }
}
