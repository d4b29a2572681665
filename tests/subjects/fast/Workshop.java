package subjects.fast;

/** Loops, recursion, exceptions that cross calls, static state and a thread, all repeatable. */
public class Workshop {
  private static int made;

  private final int size;

  public Workshop(int size) {
    this(size < 0 ? "none" : "some", size);
  }

  private Workshop(String kind, int size) {
    if (kind.equals("none") && size < -500) {
      throw new IllegalArgumentException("too small");
    }
    this.size = size;
    made++;
  }

  public static boolean isBusy() {
    return made > 2;
  }

  /** Works in the search, and fails in the JUnit check. */
  public static void fickle() {
    if (Workshop.class.getClassLoader().getClass().getName().contains("NonInstrumenting")) {
      throw new IllegalStateException();
    }
  }

  /** With a large step, only the limit on loops ends it. */
  public int countUp(int step) {
    int steps = 0;
    for (int at = 0; at != size; at += step) {
      if (at % 7 == 3) {
        steps++;
      }
    }
    return steps;
  }

  public int descend(int depth) {
    if (depth <= 0 || depth > 40) {
      return share(depth);
    }
    try {
      return depth % 3 == 0 ? bounce(depth - 1) : descend(depth - 1) + 1;
    } catch (ArithmeticException e) {
      if (depth == 4) {
        return -1;
      }
      throw e;
    }
  }

  private int bounce(int depth) {
    return depth == size ? 0 : descend(depth);
  }

  private int share(int parts) {
    return size / parts;
  }

  public static String grade(String text) {
    switch (text.length()) {
      case 0:
        return null;
      case 3:
        return text.startsWith("a") ? "short" : "odd";
      default:
        return text.charAt(0) > 'm' ? "late" : "early";
    }
  }

  public boolean isLargeOnAnotherThread() throws InterruptedException {
    Helper helper = new Helper();
    Thread thread = new Thread(helper);
    thread.start();
    thread.join();
    return helper.large;
  }

  private final class Helper implements Runnable {
    boolean large;

    @Override
    public void run() {
      large = size > 100;
    }
  }
}
