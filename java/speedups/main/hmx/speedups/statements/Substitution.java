package hmx.speedups.statements;

import hmx.weave.At;
import hmx.weave.SpeedUp;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.evosuite.utils.generic.GenericUtils;

/** A generic type is rebuilt only for the variables that it has. */
@SpeedUp(id = "fast-type-variables")
public final class Substitution {
  private Substitution() {}

  @At.Body(in = "GenericUtils#replaceTypeVariables")
  public static Type apply(Type target, Map<TypeVariable<?>, Type> values) {
    Type type = target;
    List<Type> variables = variablesOf(type);
    // A pass also turns the JDK's types into the host's, so one follows each replacement.
    boolean converted = false;
    for (Map.Entry<TypeVariable<?>, Type> entry : values.entrySet()) {
      if (converted && variables.isEmpty()) {
        break;
      }
      boolean present = contains(variables, entry.getKey());
      if (present || !converted) {
        type = GenericUtils.replaceTypeVariable(type, entry.getKey(), entry.getValue());
        variables = present ? variablesOf(type) : variables;
        converted = !present;
      }
    }
    return type;
  }

  /** Under the sandbox, each {@code equals} of two variables is two checks of permission. */
  private static boolean contains(List<Type> variables, Type wanted) {
    for (int i = 0; wanted != null && i < variables.size(); i++) {
      Type each = variables.get(i);
      if (each == wanted || (each.hashCode() == wanted.hashCode() && each.equals(wanted))) {
        return true;
      }
    }
    return false;
  }

  private static List<Type> variablesOf(Type type) {
    List<Type> variables = new ArrayList<>();
    collect(variables, type);
    return variables;
  }

  private static void collect(List<Type> variables, Type... types) {
    for (Type type : types) {
      if (type instanceof Class) {
        continue;
      } else if (type instanceof GenericArrayType) {
        collect(variables, ((GenericArrayType) type).getGenericComponentType());
      } else if (type instanceof ParameterizedType) {
        collect(variables, ((ParameterizedType) type).getOwnerType());
        collect(variables, ((ParameterizedType) type).getActualTypeArguments());
      } else if (type instanceof WildcardType) {
        collect(variables, ((WildcardType) type).getUpperBounds());
        collect(variables, ((WildcardType) type).getLowerBounds());
      } else if (type instanceof TypeVariable) {
        variables.add(type);
      }
    }
  }
}
