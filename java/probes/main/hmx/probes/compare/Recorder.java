package hmx.probes.compare;

/**
 * What hooked code calls. Outside a trial, and on any thread but the trial's, each call returns at
 * once. A site is a number that stands for one place in the code.
 */
public final class Recorder {
  /** One field, so that a thread which outlived its trial never pairs its turn with a later log. */
  private static volatile Recorder current;

  private final Thread thread = Thread.currentThread();
  private final Comparisons log;

  private Recorder(Comparisons log) {
    this.log = log;
  }

  /** Records what the current thread compares, until {@link #stop}. */
  public static void start(Comparisons into) {
    current = new Recorder(into);
  }

  public static void stop() {
    current = null;
  }

  /** A line of the class under test runs. */
  public static void line() {
    Comparisons log = ownLog();
    if (log != null) {
      log.enterTarget();
    }
  }

  public static void ints(int subject, int other, int site) {
    Comparisons log = ownLog();
    if (log != null) {
      log.numbers(Kind.WHOLE_NUMBERS, subject, other, Integer.compare(subject, other), site);
    }
  }

  /** A test for 0. Most are of a boolean, which says nothing of the data. */
  public static void zero(int subject, int site) {
    Comparisons log = ownLog();
    if (log != null) {
      log.againstZero(subject, subject != 0 && subject != 1, site);
    }
  }

  public static void sign(int subject, int site) {
    Comparisons log = ownLog();
    if (log != null) {
      log.againstZero(subject, true, site);
    }
  }

  public static void wide(long subject, long other, int site) {
    Comparisons log = ownLog();
    if (log != null) {
      log.numbers(Kind.WHOLE_NUMBERS, subject, other, Long.compare(subject, other), site);
      log.expectVerdict();
    }
  }

  public static void wide(double subject, double other, int site) {
    Comparisons log = ownLog();
    if (log != null) {
      log.numbers(
          Kind.REAL_NUMBERS,
          Double.doubleToRawLongBits(subject),
          Double.doubleToRawLongBits(other),
          Double.compare(subject, other),
          site);
      log.expectVerdict();
    }
  }

  public static void same(Object subject, Object other, int site) {
    Comparisons log = ownLog();
    if (log != null) {
      if (subject instanceof Enum && other instanceof Enum) {
        log.objects(Kind.EQUAL, subject, other, subject == other ? 1 : 0, site);
      } else {
        log.pass(site, subject == other ? 1 : 0);
      }
    }
  }

  public static void absent(Object subject, int site) {
    Comparisons log = ownLog();
    if (log != null) {
      log.pass(site, subject == null ? 1 : 0);
    }
  }

  public static void objects(Object subject, Object other, int kind, int site) {
    Comparisons log = ownLog();
    if (log != null) {
      // Which case a switch takes is its outcome, and no jump after it tells.
      boolean isCase = kind == Kind.CASE.ordinal() && subject instanceof Integer;
      int outcome = isCase ? Math.max(-1, ((String) other).indexOf(subject + "\0")) : 0;
      // A verdict that is returned or stored has no jump either.
      outcome +=
          kind == Kind.EQUAL.ordinal() && subject instanceof String && subject.equals(other)
              ? 1
              : 0;
      log.objects(Kind.ALL[kind], subject, other, outcome, site);
      log.expectVerdict();
    }
  }

  /** Unlike the others, this holds for every test of the search. */
  public static void length(int length) {
    Sizes.check(length);
  }

  /** So does this. */
  public static void memory(Object base, long offset, long length) {
    Addresses.check(base, offset, length);
  }

  public static Object box(int value) {
    return current == null ? null : value;
  }

  public static Object box(long value) {
    return current == null ? null : value;
  }

  public static Object box(double value) {
    return current == null ? null : value;
  }

  private static Comparisons ownLog() {
    Recorder now = current;
    return now != null && now.thread == Thread.currentThread() ? now.log : null;
  }
}
