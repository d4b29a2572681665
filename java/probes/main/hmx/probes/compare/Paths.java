package hmx.probes.compare;

import hmx.shim.bridge.RequestWriter;

/**
 * Counts how often a trial had each outcome at each comparison. The table has a fixed size, so two
 * places may share an entry.
 */
final class Paths {
  private static final int SIZE = 1 << 16;

  private final int[] counts = new int[SIZE];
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

  void write(RequestWriter out) {
    out.number(touchedCount);
    for (int i = 0; i < touchedCount; i++) {
      out.number(touched[i]);
      out.number(counts[touched[i]]);
    }
  }

  void clear() {
    while (touchedCount > 0) {
      counts[touched[--touchedCount]] = 0;
    }
  }
}
