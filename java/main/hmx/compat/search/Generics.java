package hmx.compat.search;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToIntFunction;

/** The hooks of {@link ObjectPatches} into how the host picks a class for a type. */
public final class Generics {
  private Generics() {}

  /**
   * Stands in for {@code thenComparingInt}. A class keeps its first rank, as a sorted set needs.
   */
  public static <T> Comparator<T> thenByRankAndName(Comparator<T> first, ToIntFunction<T> rank) {
    Map<T, Integer> ranks = new HashMap<>();
    return first
        .thenComparingInt((T each) -> ranks.computeIfAbsent(each, rank::applyAsInt))
        .thenComparing(Object::toString);
  }

  /** Callers add their own bindings to what they get. */
  public static <K, V> Map<K, V> copy(Map<K, V> bindings) {
    return new LinkedHashMap<>(bindings);
  }
}
