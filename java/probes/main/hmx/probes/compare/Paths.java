package hmx.probes.compare;

/**
 * Tells whether a trial got somewhere new: whether some comparison had some outcome a number of
 * times that no trial's had. The table has a fixed size, so two places may share an entry.
 */
final class Paths {
  private static final int SIZE = 1 << 16;

  /** The least count of each class of counts. */
  private static final int[] CLASSES = {1, 2, 3, 4, 5, 6, 8, 16};

  private final int[] counts = new int[SIZE];
  private final byte[] seen = new byte[SIZE];
  private final char[] touched = new char[SIZE];
  private int touchedCount;

  /** Returns how often this trial has had that outcome there. */
  int pass(int site, int outcome) {
    int entry = (site * 0x9E3779B1 + outcome * 0x7FEB352D) >>> 16;
    if (counts[entry] == 0) {
      touched[touchedCount++] = (char) entry;
    }
    return ++counts[entry];
  }

  /** Remembers the trial, and returns whether it was new. */
  boolean remember() {
    boolean news = false;
    for (int i = 0; i < touchedCount; i++) {
      int rank = 0;
      while (rank + 1 < CLASSES.length && counts[touched[i]] >= CLASSES[rank + 1]) {
        rank++;
      }
      news |= (seen[touched[i]] & 1 << rank) == 0;
      seen[touched[i]] |= (byte) (1 << rank);
    }
    return news;
  }

  void clear() {
    while (touchedCount > 0) {
      counts[touched[--touchedCount]] = 0;
    }
  }
}
