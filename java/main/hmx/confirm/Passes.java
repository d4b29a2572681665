package hmx.confirm;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Runs a suite in several orders, and each test alone if they leave state to each other. */
final class Passes implements Runnable {
  private static final int FEWEST = 2;
  private static final int MOST = 6;

  /** For the passes after the first, and for the tests alone. */
  private static final long REPEATING_NANOS = 300_000_000L;

  private static final long ALONE_NANOS = 10_000_000_000L;

  private final Machine machine;
  private final Framework framework;
  private final Report report;
  private final List<String> suites;
  private final Random random;

  Passes(Machine machine, Framework framework, Report report, List<String> suites) {
    this.machine = machine;
    this.framework = framework;
    this.report = report;
    this.suites = suites;
    random = new Random(machine.ordinal());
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
    boolean isAway = machine == Machine.AWAY;
    Set<Long> states = new HashSet<>();
    if (isAway) {
      Collections.reverse(tests);
    }
    Salt.set(0, isAway);
    framework.run(suite, tests, () -> states.add(isAway ? Hooks.staticState() : 0));

    long start = System.nanoTime();
    long allowed = REPEATING_NANOS / suites.size();
    for (int pass = 1; pass < (System.nanoTime() - start < allowed ? MOST : FEWEST); pass++) {
      Collections.shuffle(tests, random);
      Salt.set(random.nextInt(), isAway);
      framework.run(suite, tests, () -> {});
    }

    start = System.nanoTime();
    for (int i = 0; states.size() > 1 && i < tests.size(); i++) {
      if (System.nanoTime() - start < ALONE_NANOS) {
        framework.run(suite, tests.subList(i, i + 1), () -> {});
      }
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
