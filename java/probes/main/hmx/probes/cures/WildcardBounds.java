package hmx.probes.cures;

import com.googlecode.gentyref.GenericTypeReflector;
import hmx.agent.Options;
import hmx.weave.At;
import hmx.weave.Fix;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.Map;
import org.evosuite.utils.generic.WildcardTypeImpl;

/**
 * A parameter such as {@code Node<?>}, where {@code Node}'s variable has a bound, may never be
 * made. A class whose constructor takes one gets no tests.
 */
@Fix(id = "wildcard-bounds", hosts = "releases", when = Options.Extended.class)
public final class WildcardBounds {
  private WildcardBounds() {}

  /** Gives a plain {@code ?} the bound of the variable that it stands for. */
  @At.Argument(in = "CastClassManager#selectCastClass")
  public static WildcardType bounded(
      @At.Arg(2) Map<TypeVariable<?>, Type> bindings, WildcardType wildcard) {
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
}
