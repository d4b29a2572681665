package hmx.suites.fresh;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/**
 * At home a suite runs in order. Away it runs backwards, then shuffled, and then test by test if
 * they leave state to each other.
 */
final class Passes implements Runnable {
  private static final int MOST_SHUFFLES = 8;

  /** No further shuffle starts after this long. */
  private static final long SHUFFLING_NANOS = 200_000_000L;

  private static final long ALONE_NANOS = 10_000_000_000L;

  private final Machine machine;
  private final Framework framework;
  private final Report report;
  private final List<String> suites;
  private final Random random = new Random(1);

  Passes(Machine machine, Framework framework, Report report, List<String> suites) {
    this.machine = machine;
    this.framework = framework;
    this.report = report;
    this.suites = suites;
  }

  static Class<?> load(String suite) throws ClassNotFoundException {
    return Class.forName(suite, false, Passes.class.getClassLoader());
  }

  @Override
  public void run() {
    try {
      for (String suite : suites) {
        run(suite, testsOf(suite));
      }
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      report.failed(e);
    }
    report.done();
  }

  private void run(String suite, List<String> tests) throws ReflectiveOperationException {
    if (machine == Machine.HOME) {
      Salt.set(0, false);
      framework.run(suite, tests, () -> {});
      return;
    }
    Set<Long> states = new HashSet<>();
    Collections.reverse(tests);
    Salt.set(0, true);
    framework.run(suite, tests, () -> states.add(SuiteHooks.staticState()));

    long end = System.nanoTime() + SHUFFLING_NANOS / suites.size();
    for (int i = 0; i == 0 || (i < MOST_SHUFFLES && System.nanoTime() < end); i++) {
      Collections.shuffle(tests, random);
      Salt.set(random.nextInt(), random.nextBoolean());
      framework.run(suite, tests, () -> {});
    }

    end = System.nanoTime() + ALONE_NANOS;
    for (int i = 0; states.size() > 1 && i < tests.size() && System.nanoTime() < end; i++) {
      framework.run(suite, tests.subList(i, i + 1), () -> {});
    }
  }

  /** Of the methods that EvoSuite writes, only tests declare Throwable. */
  private static List<String> testsOf(String suite) throws ClassNotFoundException {
    List<String> tests = new ArrayList<>();
    for (Method method : load(suite).getDeclaredMethods()) {
      if (method.getExceptionTypes().length == 1
          && method.getExceptionTypes()[0] == Throwable.class) {
        tests.add(method.getName());
      }
    }
    Collections.sort(tests);
    return tests;
  }
}
