package hmx.compat.search;

import com.googlecode.gentyref.GenericTypeReflector;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.evosuite.utils.generic.WildcardTypeImpl;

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

  /** Gives a plain {@code ?} the bound of the variable that it stands for. */
  public static WildcardType bounded(WildcardType wildcard, Map<TypeVariable<?>, Type> bindings) {
    boolean isPlain =
        wildcard.getLowerBounds().length == 0
            && Arrays.stream(wildcard.getUpperBounds()).allMatch(each -> each == Object.class);
    for (Map.Entry<TypeVariable<?>, Type> each : bindings.entrySet()) {
      if (isPlain && each.getValue() == wildcard) {
        Class<?> bound = GenericTypeReflector.erase(each.getKey());
        if (bound != Object.class) {
          return new WildcardTypeImpl(new Type[] {bound}, new Type[0]);
        }
      }
    }
    return wildcard;
  }

  /** Callers add their own bindings to what they get. */
  public static <K, V> Map<K, V> copy(Map<K, V> bindings) {
    return new LinkedHashMap<>(bindings);
  }
}
