package hmx.speedups.trace;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** How often each int was seen, in the order of first sight. */
final class Counts {
  private static final int SPREAD = 0x9E3779B9;

  /** Keys and their counts, alternating. */
  private int[] entries = new int[16];

  /** An open hash table of the places of counts in {@link #entries}. Those are odd; 0 is free. */
  private int[] table = new int[16];

  private int used;

  void add(int key) {
    int[] places = table;
    int mask = places.length - 1;
    for (int slot = firstSlot(key, mask); places[slot] != 0; slot = (slot + 1) & mask) {
      if (entries[places[slot] - 1] == key) {
        entries[places[slot]]++;
        return;
      }
    }
    addNew(key);
  }

  Map<Integer, Integer> toMap() {
    Map<Integer, Integer> map = new HashMap<>();
    for (int i = 0; i < used; i += 2) {
      map.put(entries[i], entries[i + 1]);
    }
    return map;
  }

  private void addNew(int key) {
    if (used == table.length) {
      entries = Arrays.copyOf(entries, 4 * used);
      int[] larger = new int[4 * used];
      for (int i = 0; i < used; i += 2) {
        larger[freeSlot(larger, entries[i])] = i + 1;
      }
      table = larger;
    }
    int slot = freeSlot(table, key);
    table[slot] = used + 1;
    entries[used] = key;
    entries[used + 1] = 1;
    used += 2;
  }

  private static int freeSlot(int[] places, int key) {
    int mask = places.length - 1;
    int slot = firstSlot(key, mask);
    while (places[slot] != 0) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private static int firstSlot(int key, int mask) {
    int hash = key * SPREAD;
    return (hash ^ (hash >>> 16)) & mask;
  }
}
