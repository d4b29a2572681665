package hmx.probes.cures;

import hmx.agent.Options;
import hmx.weave.At;
import hmx.weave.Fix;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToIntFunction;

/** Of the classes that the code checks for or casts to, most are never passed to it. */
@Fix(id = "cast-classes", hosts = "1.2.0", when = Options.Extended.class)
public final class CastClasses {
  private CastClasses() {}

  /** A class keeps its first rank, as a sorted set needs. */
  @At.Call(in = "seeding.Prioritization", to = "Comparator#thenComparingInt")
  public static <T> Comparator<T> thenByRankAndName(Comparator<T> first, ToIntFunction<T> rank) {
    Map<T, Integer> ranks = new HashMap<>();
    return first
        .thenComparingInt((T each) -> ranks.computeIfAbsent(each, rank::applyAsInt))
        .thenComparing(Object::toString);
  }
}
