package hmx.probes.faults;

import hmx.fixes.Project;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.objectweb.asm.Type;

/** The faults that a call can have. */
final class CallFaults {
  /** {@code ==} for {@code equals}. The host's stand-in for a string's gives an int. */
  static final CallFault IDENTITY =
      new CallFault() {
        @Override
        public Object call(Method right, Object[] operands) {
          boolean isSame = operands[0] == operands[1];
          return right.getReturnType() == int.class ? (Object) (isSame ? 1 : -1) : (Object) isSame;
        }

        /** Equal strings count though they are the same, since the test can be given a copy. */
        @Override
        public boolean mayInfect(Method right, Object[] operands) {
          Object one = operands[0];
          return one != null
              && operands[1] != null
              && (one != operands[1] || one instanceof String)
              && (Project.owns(one.getClass())
                  || one instanceof Collection
                  || one.equals(operands[1]));
        }
      };

  /** A setter of a blank value is apt to change nothing. */
  private static final CallFault DROPPED =
      new CallFault() {
        @Override
        public Object call(Method right, Object[] operands) {
          return blank(right.getReturnType());
        }

        @Override
        public boolean mayInfect(Method right, Object[] operands) {
          Class<?>[] types = right.getParameterTypes();
          Object last = operands[operands.length - 1];
          return !right.getName().startsWith("set")
              || types.length != 1
              || types[0] == boolean.class
              || (last != null && !(types[0].isPrimitive() && last.equals(blank(types[0]))));
        }
      };

  /** A loop or a stream that gets only the first element. */
  private static final CallFault FIRST_ONLY =
      new CallFault() {
        @Override
        public Object call(Method right, Object[] operands) {
          List<?> first =
              Collections.singletonList(((Collection<?>) operands[0]).iterator().next());
          return right.getName().equals("stream") ? first.stream() : first.iterator();
        }

        @Override
        public boolean mayInfect(Method right, Object[] operands) {
          return operands[0] instanceof Collection
              && operands[0].getClass().getClassLoader() == null
              && ((Collection<?>) operands[0]).size() > 1;
        }
      };

  private static final int MOST_CONSTANTS = 7;
  private static final Pattern LOGGING = Pattern.compile(".*/(Log|\\w*Logger|PrintStream)");
  private static final Pattern ACCESSOR = Pattern.compile("(get|set)\\p{Lu}\\w*");

  /** Each may be written for the next of its group. A star stands for the same rest of the name. */
  private static final String SIBLINGS =
      "min max,floor ceil round,add subtract,plus* minus*,isBefore isAfter,startsWith endsWith"
          + " contains,indexOf lastIndexOf,toUpperCase toLowerCase,anyMatch allMatch,getFirst"
          + " getLast,addFirst addLast,removeFirst removeLast,replaceAll replaceFirst,put"
          + " putIfAbsent,matches find,peek poll,floorMod floorDiv,isBlank isEmpty,isLetter"
          + " isLetterOrDigit,takeWhile dropWhile";

  private CallFaults() {}

  /** For a call that has operands, as the class file names it. */
  static List<CallFault> of(
      String owner, String name, String descriptor, boolean isStatic, boolean isUnused) {
    List<CallFault> faults = new ArrayList<>();
    List<Type> operands = new ArrayList<>(Arrays.asList(Type.getArgumentTypes(descriptor)));
    int firstArgument = isStatic ? 0 : 1;
    if (!isStatic) {
      operands.add(0, Type.getObjectType(owner));
    }
    if (name.matches("equals|StringEquals")
        && operands.size() == 2
        && operands.get(1).getSort() == Type.OBJECT) {
      faults.add(IDENTITY);
    }
    if (owner.startsWith("org/evosuite/")
        || owner.startsWith("[")
        || operands.isEmpty()
        || LOGGING.matcher(owner).matches()) {
      return faults;
    }
    Type result = Type.getReturnType(descriptor);
    if (result.equals(operands.get(0)) && !name.equals("append")) {
      faults.add((right, given) -> given[0]);
    } else if (isUnused || result == Type.VOID_TYPE) {
      faults.add(DROPPED);
    }
    if (name.matches("iterator|stream") && operands.size() == 1 && owner.startsWith("java/")) {
      faults.add(FIRST_ONLY);
    }
    for (int place = firstArgument; place < operands.size(); place++) {
      if (place > firstArgument && operands.get(place).equals(operands.get(place - 1))) {
        faults.add(swap(place));
      }
      CallFault function = FunctionFault.of(owner, place, operands.get(place).getClassName());
      if (function != null) {
        faults.add(function);
      }
      for (int step = 1;
          operands.get(place).getClassName().equals("java.math.RoundingMode")
              && step <= MOST_CONSTANTS;
          step++) {
        faults.add(otherArgument(place, rounding(step)));
      }
    }
    String sibling = siblingOf(name);
    if (sibling != null) {
      faults.add(sibling(sibling::equals));
    } else if (!owner.startsWith("java/") && ACCESSOR.matcher(name).matches()) {
      faults.add(sibling(other -> other.startsWith(name.substring(0, 3))));
    }
    return faults;
  }

  static Object invoke(Method method, Object[] operands) throws ReflectiveOperationException {
    if (Project.owns(method.getDeclaringClass())) {
      method.setAccessible(true);
    }
    return Modifier.isStatic(method.getModifiers())
        ? method.invoke(null, operands)
        : method.invoke(operands[0], Arrays.copyOfRange(operands, 1, operands.length));
  }

  private static Object blank(Class<?> type) {
    return type == void.class ? null : Array.get(Array.newInstance(type, 1), 0);
  }

  private static CallFault swap(int second) {
    return new CallFault() {
      @Override
      public Object call(Method right, Object[] operands) throws ReflectiveOperationException {
        Object[] swapped = operands.clone();
        Collections.swap(Arrays.asList(swapped), second - 1, second);
        return invoke(right, swapped);
      }

      @Override
      public boolean mayInfect(Method right, Object[] operands) {
        Object one = operands[second];
        return one != operands[second - 1]
            && !((one instanceof String
                    || right
                        .getParameterTypes()[second - operands.length + right.getParameterCount()]
                        .isPrimitive())
                && one.equals(operands[second - 1]));
      }
    };
  }

  private static CallFault otherArgument(int place, UnaryOperator<Object> change) {
    return (right, operands) -> {
      Object[] changed = operands.clone();
      changed[place] = change.apply(operands[place]);
      return invoke(right, changed);
    };
  }

  private static UnaryOperator<Object> rounding(int step) {
    RoundingMode[] all = RoundingMode.values();
    return mode -> all[(((RoundingMode) mode).ordinal() + step) % all.length];
  }

  /** The next such method by name that has the same types. */
  private static CallFault sibling(Predicate<String> isKin) {
    return new CallFault() {
      private List<Method> kin;

      @Override
      public Object call(Method right, Object[] operands) throws ReflectiveOperationException {
        return invoke(kin.get(0), operands);
      }

      @Override
      public boolean mayInfect(Method right, Object[] operands) {
        if (kin == null) {
          kin =
              Arrays.stream(right.getDeclaringClass().getMethods())
                  .filter(other -> isKin.test(other.getName()) && isInterchangeable(right, other))
                  .sorted(
                      Comparator.comparing(
                              (Method other) -> other.getName().compareTo(right.getName()) < 0)
                          .thenComparing(Method::getName))
                  .collect(Collectors.toList());
        }
        return !kin.isEmpty();
      }
    };
  }

  private static boolean isInterchangeable(Method right, Method other) {
    return !other.getName().equals(right.getName())
        && other.getGenericReturnType().equals(right.getGenericReturnType())
        && Arrays.equals(other.getParameterTypes(), right.getParameterTypes())
        && Modifier.isStatic(other.getModifiers()) == Modifier.isStatic(right.getModifiers());
  }

  private static String siblingOf(String name) {
    for (String group : SIBLINGS.split(",")) {
      String[] names = group.split(" ");
      for (int i = 0; i < names.length; i++) {
        String stem = names[i].replace("*", "");
        if (names[i].endsWith("*") ? name.startsWith(stem) : name.equals(stem)) {
          return names[(i + 1) % names.length].replace("*", name.substring(stem.length()));
        }
      }
    }
    return null;
  }
}
