package hmx.suites.fresh;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TimeZone;

/**
 * Runs a plain suite in several orders. Nothing resets its static state, so where a test fails for
 * what an earlier one left, that one is at fault.
 */
final class PlainPasses {
  private static final int MOST_SHUFFLES = 8;
  private static final int MOST_REPEATS = 1000;

  /** No further shuffle, repeat or search for a cause starts after this long. */
  private static final long SHUFFLING_NANOS = 400_000_000L;

  private static final long REPEATING_NANOS = 1_500_000_000L;
  private static final long BLAMING_NANOS = 15_000_000_000L;

  private final PlainRuns runs;
  private final Report report;
  private final Random random = new Random(1);

  /** The tests that have been reported. */
  private final Set<String> flawed = new HashSet<>();

  private long blaming;

  PlainPasses(PlainRuns runs, Report report) {
    this.runs = runs;
    this.report = report;
  }

  /** Takes the tests in which the search saw random numbers drawn. */
  void run(Machine machine, List<String> chancy) throws InterruptedException {
    try {
      runs.startAfresh();
      List<String> tests = runs.tests();
      Salt.set(0, machine == Machine.AWAY);
      if (machine == Machine.HOME) {
        pass(tests);
        repeat(chancy);
      } else {
        Collections.reverse(tests);
        pass(tests);
        shuffle(tests);
      }
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      report.failed(e);
      report.release(report.take());
    }
    report.done();
  }

  private void shuffle(List<String> tests)
      throws InterruptedException, ReflectiveOperationException {
    // Unlike the first, this zone has changed its offset since 1970.
    TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
    long end = System.nanoTime() + SHUFFLING_NANOS;
    for (int i = 0; i == 0 || (i < MOST_SHUFFLES && System.nanoTime() < end); i++) {
      Collections.shuffle(tests, random);
      Salt.set(random.nextInt(), random.nextBoolean());
      runs.startAfresh();
      pass(tests);
    }
  }

  private void repeat(List<String> tests) throws InterruptedException {
    long end = System.nanoTime() + REPEATING_NANOS;
    for (int i = 0; i < MOST_REPEATS && System.nanoTime() < end; i++) {
      for (String test : tests) {
        if (!flawed.contains(test) && !runs.passes(test)) {
          report.release(report.take());
          flawed.add(test);
        }
      }
    }
  }

  private void pass(List<String> tests) throws InterruptedException {
    List<String> earlier = new ArrayList<>();
    for (String test : tests) {
      if (flawed.contains(test)) {
        continue;
      } else if (runs.passes(test)) {
        earlier.add(test);
        continue;
      }
      List<String> failures = report.take();
      if (runs.isAbroad() && !runs.isBarred(test) && blamesLocale(test, failures.size())) {
        flawed.add(test);
        continue;
      }
      String spoiler = runs.isBarred(test) ? test : spoilerOf(test, earlier);
      if (spoiler == null) {
        report.release(failures);
      } else if (!runs.isBarred(spoiler)) {
        report.write(
            Report.Event.SPOILED,
            runs.suite + "#" + spoiler,
            "a test leaves static state that fails " + test);
      }
      flawed.add(spoiler == null ? test : spoiler);
      earlier.clear();
      runs.startAfresh();
    }
  }

  /** The classes keep what they took from the locale as they loaded, as they may in a build. */
  private boolean blamesLocale(String test, int failures) throws InterruptedException {
    runs.passesInUs(test);
    List<String> left = report.take();
    if (left.size() >= failures || runs.isBarred(test) || runs.passes(test)) {
      return false;
    }
    report.write(Report.Event.LOCAL, runs.suite + "#" + test, "");
    report.release(left);
    return true;
  }

  /** Null if the test fails alone, after itself, or by chance. */
  private String spoilerOf(String test, List<String> earlier) throws InterruptedException {
    long start = System.nanoTime();
    try {
      if (earlier.isEmpty()
          || blaming > BLAMING_NANOS
          || !passesAfter(Collections.emptyList(), test)
          || !runs.passes(test)) {
        return null;
      }
      int harmless = 0;
      int harmful = earlier.size();
      while (harmful - harmless > 1) {
        int middle = (harmless + harmful) / 2;
        if (passesAfter(earlier.subList(0, middle), test)) {
          harmless = middle;
        } else {
          harmful = middle;
        }
      }
      List<String> suspect = earlier.subList(harmless, harmful);
      return passesAfter(suspect, test) || runs.passes(test) ? null : suspect.get(0);
    } finally {
      blaming += System.nanoTime() - start;
    }
  }

  private boolean passesAfter(List<String> others, String test) throws InterruptedException {
    runs.startAfresh();
    for (String other : others) {
      runs.passes(other);
    }
    return runs.passes(test);
  }
}
