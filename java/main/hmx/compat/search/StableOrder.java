package hmx.compat.search;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collector;
import java.util.stream.Collectors;

/** A class's hash differs from run to run, and so would the order of a hashed set of classes. */
public final class StableOrder {
  private StableOrder() {}

  public static <T> Collector<T, ?, Set<T>> toSet() {
    return Collectors.toCollection(LinkedHashSet::new);
  }
}
