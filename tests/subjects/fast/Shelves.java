package subjects.fast;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Bounded type variables, wildcards, a type that only a mock can fill, and a pattern. */
public class Shelves<K extends Comparable<? super K>, V> {
  public interface Porter<T> {
    boolean carries(T item);
  }

  private final Map<K, V> items = new TreeMap<>();

  public static <T extends Number & Comparable<T>> Shelves<T, List<T>> of(T key, List<T> row) {
    Shelves<T, List<T>> shelves = new Shelves<>();
    shelves.items.put(key, row);
    return shelves;
  }

  public <W extends V> int stock(K key, Collection<? extends W> more, Porter<? super W> porter) {
    for (W item : more) {
      if (porter.carries(item)) {
        items.put(key, item);
      }
    }
    return items.size();
  }

  public boolean holds(K[] keys, String label) {
    return label.matches("[A-C]+-\\d{2}") && keys.length > 0 && items.containsKey(keys[0]);
  }
}
