package hmx.suites.sharpen;

import hmx.suites.facts.Values;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import org.evosuite.Properties;

/** A value as far as one of the host's assertions can tell it from another. */
final class AssertedValues {
  /** What no assertion may rest on. */
  static final Object UNRELIABLE = Mark.UNRELIABLE;

  private enum Mark {
    UNRELIABLE,
    NULL,
    SOME_OBJECT
  }

  private AssertedValues() {}

  /** A copy that later statements cannot change. */
  static Object of(Object value) {
    if (value == null) {
      return Mark.NULL;
    } else if (Values.isPlain(value.getClass())) {
      return value;
    } else if (!value.getClass().isArray()) {
      return Mark.SOME_OBJECT;
    }
    int length = Array.getLength(value);
    List<Object> stated = new ArrayList<>();
    stated.add(length);
    if (value.getClass().getComponentType().isPrimitive() && length <= Properties.MAX_ARRAY) {
      for (int i = 0; i < length; i++) {
        stated.add(Array.get(value, i));
      }
    }
    return stated;
  }

  /** What two runs of the real code agree on. */
  static Object agreed(Object first, Object second) {
    boolean unfit =
        first instanceof String && !Values.isSteady((String) first, Properties.MAX_STRING);
    return unfit || !first.equals(second) ? UNRELIABLE : first;
  }

  /** Whether an assertion of the real value fails on the other. Those on reals allow a margin. */
  static boolean differ(Object real, Object other) {
    if (real instanceof List && other instanceof List) {
      return anyDiffer((List<?>) real, (List<?>) other);
    }
    return real != UNRELIABLE && !Values.areEqual(real, other);
  }

  static boolean anyDiffer(List<?> real, List<?> other) {
    boolean differs = real.size() != other.size();
    for (int i = 0; !differs && i < real.size(); i++) {
      differs = differ(real.get(i), other.get(i));
    }
    return differs;
  }
}
