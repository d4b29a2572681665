package hmx.compat.search;

import com.googlecode.gentyref.GenericTypeReflector;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.List;
import org.evosuite.testcase.variable.VariableReference;

/**
 * The host at times passes a list of one class for a list of another. That runs, but compiles only
 * by way of the raw type.
 */
public final class Casts {
  private Casts() {}

  /** Filters the text of one argument. */
  public static String argument(
      String text, Type[] parameters, List<VariableReference> arguments, int at) {
    if (text.equals("null") || !clashes(parameters[at], arguments.get(at).getType())) {
      return text;
    }
    return "(" + GenericTypeReflector.erase(parameters[at]).getCanonicalName() + ") " + text;
  }

  private static boolean clashes(Type declared, Type actual) {
    if (!(declared instanceof ParameterizedType) || !isPlain(actual)) {
      return false;
    }
    Type given;
    try {
      given = GenericTypeReflector.getExactSuperType(actual, GenericTypeReflector.erase(declared));
    } catch (RuntimeException e) {
      // The host's types are not all well-formed. Its check of the suite has the last word.
      return false;
    }
    Type[] wanted = ((ParameterizedType) declared).getActualTypeArguments();
    for (int i = 0; given instanceof ParameterizedType && i < wanted.length; i++) {
      Type held = ((ParameterizedType) given).getActualTypeArguments()[i];
      if (isPlain(held) && excludes(wanted[i], GenericTypeReflector.erase(held))) {
        return true;
      }
    }
    return false;
  }

  private static boolean excludes(Type wanted, Class<?> held) {
    if (!(wanted instanceof WildcardType)) {
      return isPlain(wanted) && GenericTypeReflector.erase(wanted) != held;
    }
    WildcardType wildcard = (WildcardType) wanted;
    return Arrays.stream(wildcard.getUpperBounds())
            .anyMatch(
                each -> isPlain(each) && !GenericTypeReflector.erase(each).isAssignableFrom(held))
        || Arrays.stream(wildcard.getLowerBounds())
            .anyMatch(
                each -> isPlain(each) && !held.isAssignableFrom(GenericTypeReflector.erase(each)));
  }

  private static boolean isPlain(Type type) {
    return type instanceof Class || type instanceof ParameterizedType;
  }
}
