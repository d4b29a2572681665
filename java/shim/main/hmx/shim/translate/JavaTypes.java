package hmx.shim.translate;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import org.evosuite.setup.TestUsageChecker;
import org.evosuite.shaded.org.apache.commons.lang3.reflect.TypeUtils;

/** Questions about Java's types. */
public final class JavaTypes {
  private JavaTypes() {}

  /** Whether a test can write the type down: it has no type variable, and nothing hidden. */
  public static boolean isSpelledOut(Type type) {
    if (type instanceof Class) {
      Class<?> plain = (Class<?>) type;
      return plain.isArray()
          ? isSpelledOut(plain.getComponentType())
          : plain.isPrimitive() || plain == Object.class || TestUsageChecker.canUse(plain);
    } else if (type instanceof ParameterizedType) {
      ParameterizedType generic = (ParameterizedType) type;
      return isSpelledOut(generic.getRawType())
          && Arrays.stream(generic.getActualTypeArguments()).allMatch(JavaTypes::isSpelledOut);
    } else if (type instanceof WildcardType) {
      return isSpelledOut(boundOf((WildcardType) type));
    }
    return false;
  }

  /** Whether a variable of the second type can be passed for the first. */
  public static boolean admits(Type wanted, Type actual) {
    return TypeUtils.isAssignable(actual, wanted);
  }

  /** Null for a type variable and the like. */
  public static Class<?> rawClassOf(Type type) {
    Type raw = type instanceof ParameterizedType ? ((ParameterizedType) type).getRawType() : type;
    return raw instanceof Class ? (Class<?>) raw : null;
  }

  /** A type that the wildcard admits. */
  public static Type boundOf(WildcardType wildcard) {
    Type[] lower = wildcard.getLowerBounds();
    Type[] bounds = lower.length > 0 ? lower : wildcard.getUpperBounds();
    return bounds.length > 0 ? bounds[0] : Object.class;
  }
}
