package hmx.suites.sharpen;

import hmx.fixes.source.PortableText;
import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.evosuite.Properties;

/** A value as far as one of the host's assertions can tell it from another. */
final class AssertedValues {
  /** What no assertion may rest on. */
  static final Object UNRELIABLE = Mark.UNRELIABLE;

  /** Stands for the result of a chain that threw. */
  static final Object FAILED = Mark.FAILED;

  private static final Pattern IDENTITY =
      Pattern.compile("@\\p{XDigit}|hashcode|mockito|\\$\\$Lambda", Pattern.CASE_INSENSITIVE);

  private enum Mark {
    UNRELIABLE,
    FAILED,
    NULL,
    SOME_OBJECT
  }

  private AssertedValues() {}

  /** Whether one assertion can state a value of this type in full. */
  static boolean isPlain(Class<?> type) {
    return (type.isPrimitive() && type != void.class)
        || type == String.class
        || type == Boolean.class
        || type == Character.class
        || (type.getSuperclass() == Number.class && type.getName().startsWith("java.lang."))
        || (type.isEnum() && Modifier.isPublic(type.getModifiers()));
  }

  /** A copy that later statements cannot change. */
  static Object of(Object value) {
    if (value == null) {
      return Mark.NULL;
    } else if (isPlain(value.getClass())) {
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
  static Object agreed(Object first, Object second, int longestText) {
    boolean isText = first instanceof String;
    boolean unfit =
        first == FAILED
            || (isText && ((String) first).length() > longestText)
            || (isText && !PortableText.isPortable((String) first))
            || (isText && IDENTITY.matcher((String) first).find());
    return unfit || !first.equals(second) ? UNRELIABLE : first;
  }

  /** Whether an assertion of the real value fails on the other. Those on reals allow a margin. */
  static boolean differ(Object real, Object other) {
    if (real == UNRELIABLE || real.equals(other)) {
      return false;
    } else if (real.getClass() != other.getClass()) {
      return true;
    } else if (real instanceof Double || real instanceof Float) {
      double margin =
          real instanceof Double ? Properties.DOUBLE_PRECISION : Properties.FLOAT_PRECISION;
      return !(Math.abs(((Number) real).doubleValue() - ((Number) other).doubleValue()) <= margin);
    }
    return !(real instanceof List) || anyDiffer((List<?>) real, (List<?>) other);
  }

  static boolean anyDiffer(List<?> real, List<?> other) {
    boolean differs = real.size() != other.size();
    for (int i = 0; !differs && i < real.size(); i++) {
      differs = differ(real.get(i), other.get(i));
    }
    return differs;
  }
}
