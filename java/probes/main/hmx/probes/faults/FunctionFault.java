package hmx.probes.faults;

import java.lang.reflect.Method;
import java.util.Collections;
import java.util.Comparator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** A wrong function for an argument. A method reference has no code to mutate. */
final class FunctionFault implements CallFault {
  private final int place;
  private final Kind kind;
  private final boolean isOfStream;

  private enum Kind {
    PREDICATE(Predicate.class),
    TO_INT(ToIntFunction.class),
    TO_LONG(ToLongFunction.class),
    TO_DOUBLE(ToDoubleFunction.class),
    COMPARATOR(Comparator.class);

    final Class<?> type;

    Kind(Class<?> type) {
      this.type = type;
    }
  }

  private FunctionFault(int place, Kind kind, boolean isOfStream) {
    this.place = place;
    this.kind = kind;
    this.isOfStream = isOfStream;
  }

  /** Null unless the operand's class is such a function's. */
  static FunctionFault of(String owner, int place, String className) {
    for (Kind kind : Kind.values()) {
      if (kind.type.getName().equals(className)) {
        return new FunctionFault(place, kind, owner.startsWith("java/util/stream/"));
      }
    }
    return null;
  }

  @Override
  public Object call(Method right, Object[] operands) throws ReflectiveOperationException {
    Object[] changed = operands.clone();
    changed[place] = wrong(operands[place]);
    return CallFaults.invoke(right, changed);
  }

  /** A stream may never apply its function, and cannot tell it from a spy. */
  @Override
  public boolean spies(Object[] operands) {
    return isOfStream && kind != Kind.COMPARATOR && operands[place] != null;
  }

  @Override
  @SuppressWarnings("unchecked") // The spy is given what the function would be.
  public void spy(Object[] operands, Runnable infect) {
    Object right = operands[place];
    if (kind == Kind.PREDICATE) {
      Predicate<Object> own = (Predicate<Object>) right;
      operands[place] = (Predicate<Object>) each -> seen(own.test(each), true, infect);
    } else if (kind == Kind.TO_INT) {
      ToIntFunction<Object> own = (ToIntFunction<Object>) right;
      operands[place] = (ToIntFunction<Object>) each -> seen(own.applyAsInt(each), 1, infect);
    } else if (kind == Kind.TO_LONG) {
      ToLongFunction<Object> own = (ToLongFunction<Object>) right;
      operands[place] = (ToLongFunction<Object>) each -> seen(own.applyAsLong(each), 1L, infect);
    } else {
      ToDoubleFunction<Object> own = (ToDoubleFunction<Object>) right;
      operands[place] =
          (ToDoubleFunction<Object>) each -> seen(own.applyAsDouble(each), 1.0, infect);
    }
  }

  private static <T> T seen(T right, T wrong, Runnable infect) {
    if (!right.equals(wrong)) {
      infect.run();
    }
    return right;
  }

  private Object wrong(Object right) {
    switch (kind) {
      case PREDICATE:
        return (Predicate<?>) any -> true;
      case TO_INT:
        return (ToIntFunction<?>) any -> 1;
      case TO_LONG:
        return (ToLongFunction<?>) any -> 1;
      case TO_DOUBLE:
        return (ToDoubleFunction<?>) any -> 1;
      default:
        return Collections.reverseOrder((Comparator<?>) right);
    }
  }
}
