package hmx.probes.compare;

import hmx.shim.bridge.RequestWriter;
import java.util.function.IntConsumer;

/**
 * Counts how often a trial had each outcome at each comparison. The table has a fixed size, so two
 * places may share an entry.
 */
final class Paths {
  static final int SIZE = 1 << 16;

  private final int[] counts = new int[SIZE];
  private final char[] touched = new char[SIZE];
  private final boolean[] isTurn = new boolean[SIZE];
  private int touchedCount;

  /** Whether the running statement has reached the class under test. */
  boolean isInTarget;

  /** Returns how often this trial has had that outcome there. */
  int pass(int site, int outcome) {
    int entry = (site * 0x9E3779B1 + outcome * 0x7FEB352D) >>> 16;
    if (counts[entry] == 0) {
      isTurn[entry] = false;
      touched[touchedCount++] = (char) entry;
    }
    isTurn[entry] |= site < 0 && isInTarget;
    return ++counts[entry];
  }

  void write(RequestWriter out) {
    out.number(touchedCount);
    for (int i = 0; i < touchedCount; i++) {
      out.number(touched[i]);
      out.number(counts[touched[i]]);
    }
  }

  /** Of the outcomes that it had, and whether more than once. */
  int hash() {
    int hash = 0;
    for (int i = 0; i < touchedCount; i++) {
      hash +=
          Integer.reverse((touched[i] + 1) * (counts[touched[i]] > 1 ? 0x9E3779B1 : 0x7FEB352D));
    }
    return hash;
  }

  /**
   * Gives each outcome in or near a call of the class under test a number, and another if it
   * recurred.
   */
  void forEachTurn(IntConsumer action) {
    for (int i = 0; i < touchedCount; i++) {
      if (isTurn[touched[i]]) {
        action.accept(2 * touched[i] + (counts[touched[i]] > 1 ? 1 : 0));
      }
    }
  }

  void clear() {
    while (touchedCount > 0) {
      counts[touched[--touchedCount]] = 0;
    }
  }
}
