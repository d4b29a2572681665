package hmx.probes.cures;

import hmx.agent.Options;
import hmx.weave.At;
import hmx.weave.Fix;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Each choice of a class for a type variable leaves its bindings behind, so generic code gets ever
 * slower to call.
 */
@Fix(id = "stale-bindings", hosts = "releases", when = Options.Extended.class)
public final class StaleBindings {
  private StaleBindings() {}

  /** Callers add their own bindings to what they get. */
  @At.Return(in = "utils.generic.GenericClassImpl|GenericClass#getTypeVariableMap")
  public static <K, V> Map<K, V> copy(Map<K, V> bindings) {
    return new LinkedHashMap<>(bindings);
  }
}
