package hmx.suites.facts;

import hmx.fixes.Project;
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
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
          UUID.class,
          URI.class);

  /** A text with more is too long to be asserted. */
  private static final int MOST_PARTS = 100;

  private static final int DEEPEST = 4;

  private Texts() {}

  /** Null if the value has no text that a test may rely on. */
  static Method of(Class<?> declared, Object value) {
    try {
      if (!hasText(value, 0)) {
        return null;
      } else if (!declared.isArray()) {
        return value.getClass().isArray() ? null : Object.class.getMethod("toString");
      }
      return declared.getComponentType().isPrimitive()
          ? Arrays.class.getMethod("toString", declared)
          : Arrays.class.getMethod("deepToString", Object[].class);
    } catch (NoSuchMethodException | RuntimeException | LinkageError e) {
      return null;
    }
  }

  /** The text of a container is only as good as those of its elements. */
  private static boolean hasText(Object value, int depth) throws NoSuchMethodException {
    if (value == null || value instanceof Enum || Values.isPlain(value.getClass())) {
      return true;
    }
    Class<?> owner = value.getClass().getMethod("toString").getDeclaringClass();
    if (Project.owns(owner)) {
      return true;
    }
    List<?> parts = partsOf(value);
    boolean isSpecified =
        value.getClass().isArray() || (owner != Object.class && isSpecified(value, parts.size()));
    for (Object part : parts) {
      isSpecified = isSpecified && depth < DEEPEST && hasText(part, depth + 1);
    }
    return isSpecified;
  }

  private static boolean isSpecified(Object value, int parts) {
    // One element has only one order.
    return SPECIFIED.stream().anyMatch(type -> type.isInstance(value))
        || value.getClass().getName().startsWith("java.time.")
        || ((value instanceof Collection || value instanceof Map) && parts <= 1);
  }

  private static List<?> partsOf(Object value) {
    Stream<?> parts = Stream.empty();
    if (value instanceof Object[]) {
      parts = Arrays.stream((Object[]) value);
    } else if (value instanceof Collection) {
      parts = ((Collection<?>) value).stream();
    } else if (value instanceof Map) {
      parts = ((Map<?, ?>) value).entrySet().stream();
    } else if (value instanceof Map.Entry) {
      parts = Stream.of(((Map.Entry<?, ?>) value).getKey(), ((Map.Entry<?, ?>) value).getValue());
    } else if (value instanceof Optional) {
      parts = Stream.of((Object) ((Optional<?>) value).orElse(null));
    }
    return parts.limit(MOST_PARTS).collect(Collectors.toList());
  }
}
