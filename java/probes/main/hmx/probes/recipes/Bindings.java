package hmx.probes.recipes;

import com.googlecode.gentyref.GenericTypeReflector;
import hmx.shim.translate.JavaTypes;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.evosuite.utils.ParameterizedTypeImpl;

/** Settles type variables without chance: as a wanted type needs them, or else plainly. */
final class Bindings {
  private final Map<Type, Type> bound = new HashMap<>();

  /** The class with its own variables as arguments. */
  static Type patternOf(Class<?> type) {
    return applied(type, type.getTypeParameters());
  }

  /** The host compares owners too, and throws if a nested class lacks its own. */
  private static Type applied(Class<?> type, Type[] arguments) {
    return arguments.length == 0
        ? type
        : new ParameterizedTypeImpl(type, arguments, type.getDeclaringClass());
  }

  /** Binds the variables of a subtype of {@code wanted}, so that it suits. */
  void fit(Type pattern, Type wanted) {
    if (wanted instanceof ParameterizedType) {
      match(GenericTypeReflector.getExactSuperType(pattern, JavaTypes.rawClassOf(wanted)), wanted);
    }
  }

  /** Null if a variable cannot be settled. */
  Type typeOf(Class<?> type) {
    Type[] arguments = argumentsOf(type);
    return arguments == null ? null : applied(type, arguments);
  }

  /** Null if a variable cannot be settled. */
  Type[] argumentsOf(GenericDeclaration declaration) {
    Type[] arguments =
        Arrays.stream(declaration.getTypeParameters()).map(this::valueOf).toArray(Type[]::new);
    return Arrays.asList(arguments).contains(null) ? null : arguments;
  }

  private void match(Type pattern, Type wanted) {
    if (wanted instanceof WildcardType) {
      Type admitted = JavaTypes.boundOf((WildcardType) wanted);
      if (admitted != Object.class) {
        match(pattern, admitted);
      }
    } else if (pattern instanceof TypeVariable) {
      bound.putIfAbsent(pattern, wanted);
    } else if (pattern instanceof ParameterizedType
        && wanted instanceof ParameterizedType
        && JavaTypes.rawClassOf(pattern) == JavaTypes.rawClassOf(wanted)) {
      Type[] patterns = ((ParameterizedType) pattern).getActualTypeArguments();
      for (int i = 0; i < patterns.length; i++) {
        match(patterns[i], ((ParameterizedType) wanted).getActualTypeArguments()[i]);
      }
    }
  }

  private Type valueOf(TypeVariable<?> variable) {
    for (Type value : Arrays.asList(bound.get(variable), String.class, variable.getBounds()[0])) {
      if (value != null && JavaTypes.isSpelledOut(value) && isWithin(variable, value)) {
        return value;
      }
    }
    return null;
  }

  /** Of bounds that name variables, only {@code Comparable} is usual enough to be trusted. */
  private static boolean isWithin(TypeVariable<?> variable, Type value) {
    return Arrays.stream(variable.getBounds())
        .allMatch(
            limit ->
                JavaTypes.rawClassOf(limit) == Comparable.class
                    ? JavaTypes.admits(Comparable.class, value)
                    : JavaTypes.isSpelledOut(limit) && JavaTypes.admits(limit, value));
  }
}
