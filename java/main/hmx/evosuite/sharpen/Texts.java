package hmx.evosuite.sharpen;

import java.io.CharArrayWriter;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.net.URI;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.regex.Pattern;
import org.evosuite.instrumentation.InstrumentingClassLoader;

/** The call that shows all of an array, a collection or an object as text. */
final class Texts {
  /** The JDK's types whose text is specified, and has an order that is too. */
  private static final List<Class<?>> SPECIFIED =
      Arrays.asList(
          List.class,
          Deque.class,
          SortedSet.class,
          LinkedHashSet.class,
          EnumSet.class,
          SortedMap.class,
          LinkedHashMap.class,
          EnumMap.class,
          Map.Entry.class,
          Optional.class,
          BitSet.class,
          CharSequence.class,
          StringWriter.class,
          CharArrayWriter.class,
          Number.class,
          Locale.class,
          Pattern.class,
          URI.class);

  private Texts() {}

  /** Null if the value has no text that a test may rely on. */
  static Method of(Class<?> declared, Object value) {
    try {
      if (declared.isArray()) {
        return declared.getComponentType().isPrimitive()
            ? Arrays.class.getMethod("toString", declared)
            : Arrays.class.getMethod("deepToString", Object[].class);
      }
      Class<?> owner = value.getClass().getMethod("toString").getDeclaringClass();
      boolean hasText = isOfProject(owner) || (owner != Object.class && isSpecified(value));
      return hasText ? Object.class.getMethod("toString") : null;
    } catch (NoSuchMethodException e) {
      return null;
    }
  }

  static boolean isOfProject(Class<?> type) {
    return type.getClassLoader() instanceof InstrumentingClassLoader;
  }

  private static boolean isSpecified(Object value) {
    if (SPECIFIED.stream().anyMatch(type -> type.isInstance(value))) {
      return true;
    }
    try {
      // One element has only one order.
      return value.getClass().getName().startsWith("java.time.")
          || (value instanceof Collection && ((Collection<?>) value).size() <= 1)
          || (value instanceof Map && ((Map<?, ?>) value).size() <= 1);
    } catch (RuntimeException e) {
      return false;
    }
  }
}
