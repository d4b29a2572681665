package hmx.launcher;

import java.util.Locale;

/** Shows how far a download is: on one line in a terminal, on a few lines in a log. */
final class Progress implements AutoCloseable {
  private static final double MEGABYTE = 1e6;
  private static final long ASSUMED_TOTAL = 32_000_000;

  private final boolean onOneLine = System.console() != null;
  private final long total;
  private long shownStep;

  /** The total is in bytes, and not positive if the server did not tell it. */
  Progress(long total) {
    this.total = total;
  }

  void show(long received) {
    long step = received * (onOneLine ? 100 : 4) / (total > 0 ? total : ASSUMED_TOTAL);
    if (step == shownStep) {
      return;
    }
    shownStep = step;
    String amount = megabytes(received) + (total > 0 ? " of " + megabytes(total) : "") + " MB";
    if (onOneLine) {
      System.err.print("\rhmx: " + amount);
    } else {
      Main.tell(amount);
    }
  }

  @Override
  public void close() {
    if (onOneLine && shownStep > 0) {
      System.err.println();
    }
  }

  private static String megabytes(long bytes) {
    return String.format(Locale.ROOT, "%.1f", bytes / MEGABYTE);
  }
}
