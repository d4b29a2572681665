package hmx.probes.observe;

import hmx.agent.Options;
import hmx.probes.guard.Guards;
import hmx.shim.Search;
import hmx.weave.At;
import hmx.weave.Seam;
import java.lang.management.ClassLoadingMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.evosuite.Properties;
import org.evosuite.ga.metaheuristics.GeneticAlgorithm;
import org.evosuite.ga.metaheuristics.mosa.AbstractMOSA;
import org.evosuite.testcase.execution.TimeoutHandler;

/**
 * Keeps tests that never end from using up a time budget. Each costs the host up to five seconds,
 * so once they have had their share of the search, a test is given up on sooner.
 */
@Seam(id = "time-outs", hosts = "releases", when = Options.Extended.class, required = false)
public final class TimeOuts {
  private static final double SHARE = 0.1;
  private static final long SHORT_MILLIS = 250;
  private static final int FEWEST_TESTS = 4;

  /** For each of the host's pauses while it stops a test, most of which it sits out in full. */
  private static final int PAUSE_MILLIS = 100;

  /** A mock has five answers, so a test that asks this often is going round in circles. */
  private static final int MOST_MOCK_CALLS = 400;

  /** For code that is stuck inside the JDK, where no count of its work can stop it. */
  private static final int ROUND_MILLIS = 1000;

  private static final int MUTANT_MILLIS = 500;

  private final AtomicInteger mockCalls = new AtomicInteger();
  private final ClassLoadingMXBean classes = ManagementFactory.getClassLoadingMXBean();
  private final long start = System.nanoTime();
  private final int usualPause = Properties.SHUTDOWN_TIMEOUT;
  private long lostNanos;
  private int firstTests;
  private volatile Thread runner;
  private volatile boolean isSearching = true;

  private TimeOuts() {}

  public static void begin() {
    Search.keep(new TimeOuts());
  }

  public static void end() {
    TimeOuts ended = searching();
    if (ended != null) {
      ended.isSearching = false;
      Properties.SHUTDOWN_TIMEOUT = ended.usualPause;
    }
  }

  private static TimeOuts searching() {
    TimeOuts now = Search.part(TimeOuts.class);
    return now != null && now.isSearching ? now : null;
  }

  /** Runs a test that is known to be slow, with all of its time. */
  static <T> T patiently(Supplier<T> test) {
    TimeOuts now = searching();
    if (now == null) {
      return test.get();
    }
    now.isSearching = false;
    try {
      return test.get();
    } finally {
      now.isSearching = true;
    }
  }

  static int ofRound(boolean timed) {
    return Math.min(Properties.TIMEOUT, timed ? ROUND_MILLIS : Integer.MAX_VALUE);
  }

  public static int ofMutant(boolean timed) {
    return Math.min(Properties.TIMEOUT, timed ? MUTANT_MILLIS : Integer.MAX_VALUE);
  }

  /**
   * Each call of a mock copies the stack, so a recursion through one takes minutes to overflow. The
   * minimizer makes such tests too.
   */
  @At.Entry(in = "MockMethodInterceptor#doIntercept", expect = 2)
  public static void countMockCall() {
    TimeOuts now = Search.part(TimeOuts.class);
    if (now != null
        && Thread.currentThread() == now.runner
        && now.mockCalls.incrementAndGet() > MOST_MOCK_CALLS) {
      throw Guards.trip();
    }
  }

  static void startCounting() {
    TimeOuts now = Search.part(TimeOuts.class);
    if (now != null) {
      now.mockCalls.set(0);
    }
  }

  /**
   * Stands in for the check after each test of the first population. On generic classes, making
   * those can outlast the search. The MOSAs fill a short population up as they breed.
   */
  @At.Call(
      in = "GeneticAlgorithm#generateRandomPopulation|getRandomPopulation",
      to = "GeneticAlgorithm#isFinished")
  public static boolean hasEnoughTests(GeneticAlgorithm<?> algorithm) {
    TimeOuts now = searching();
    return algorithm.isFinished()
        || (now != null
            && algorithm instanceof AbstractMOSA
            && ++now.firstTests >= FEWEST_TESTS
            && (System.nanoTime() - now.start) / 1e9 > SHARE * Properties.SEARCH_BUDGET);
  }

  @At.Call(in = "TestCaseExecutor", to = "TimeoutHandler#execute")
  public static <T> T execute(
      TimeoutHandler<T> handler,
      Callable<T> test,
      ExecutorService executor,
      long millis,
      boolean cpu)
      throws InterruptedException, ExecutionException, TimeoutException {
    TimeOuts now = Search.part(TimeOuts.class);
    if (now == null) {
      return handler.execute(test, executor, millis, cpu);
    }
    Callable<T> traced =
        () -> {
          now.runner = Thread.currentThread();
          startCounting();
          return test.call();
        };
    return now.isSearching && !cpu
        ? now.await(handler, traced, executor, millis)
        : handler.execute(traced, executor, millis, cpu);
  }

  private <T> T await(
      TimeoutHandler<T> handler, Callable<T> test, ExecutorService executor, long millis)
      throws InterruptedException, ExecutionException, TimeoutException {
    long began = System.nanoTime();
    boolean isPatient = lostNanos <= SHARE * (began - start);
    long loaded = classes.getTotalLoadedClassCount();
    try {
      return handler.execute(
          test, executor, isPatient ? millis : Math.min(millis, SHORT_MILLIS), false);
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
