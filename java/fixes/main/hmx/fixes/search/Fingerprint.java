package hmx.fixes.search;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.evosuite.runtime.instrumentation.InstrumentedClass;

/** A hash of what a class's static fields lead to. It reads fields, and runs none of their code. */
public final class Fingerprint {
  /** The nearest come first, and a container's own fields tell of most changes inside it. */
  private static final int MOST_OBJECTS = 256;

  private static final int MOST_ELEMENTS = 64;

  /** The JDK's types that hold a program's state, and not just a cache or the JVM's own. */
  private static final Pattern HOLDER =
      Pattern.compile(
          "java\\.util\\.(concurrent\\.)?(atomic\\..*|\\w*(Collections?|List|Set|Map|Queue|Deque)"
              + "(\\$.*)?|Vector|Stack|Hashtable.*|Properties|Random|Date|Optional|Arrays\\$.*)"
              + "|java\\.lang\\.\\w*String(Builder|Buffer)|java\\.io\\.ByteArrayOutputStream");

  private static final Pattern VIEW =
      Pattern.compile("\\w*([kK]eySet|[vV]alues|[eE]ntrySet|descendingMap)(View)?");

  private static final ClassValue<List<Field>> STATIC = fields(true);
  private static final ClassValue<List<Field>> OWN = fields(false);

  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>(MOST_OBJECTS));
  private final Deque<Object> waiting = new ArrayDeque<>();
  private long hash;

  private Fingerprint() {}

  /** The class must be initialized, or be so on this thread. If that failed, the result is 0. */
  public static long of(Class<?> type) {
    try {
      Fingerprint print = new Fingerprint();
      print.addFields(null, STATIC.get(type));
      while (!print.waiting.isEmpty()) {
        print.addParts(print.waiting.remove());
      }
      return print.hash;
    } catch (IllegalAccessException | LinkageError | RuntimeException e) {
      return 0;
    }
  }

  private void addParts(Object object) throws IllegalAccessException {
    if (object.getClass().isArray()) {
      int length = Array.getLength(object);
      add(length);
      for (int i = 0; i < Math.min(length, MOST_ELEMENTS); i++) {
        // Reflection on an array is a native call.
        add(object instanceof Object[] ? ((Object[]) object)[i] : Array.get(object, i));
      }
    }
    for (Class<?> type = object.getClass(); type != null; type = type.getSuperclass()) {
      addFields(object, OWN.get(type));
    }
  }

  private void addFields(Object object, List<Field> fields) throws IllegalAccessException {
    for (Field field : fields) {
      add(field.get(object));
    }
  }

  private void add(Object value) {
    int code = value == null ? 0 : 1;
    if (isPlain(value)) {
      code = value.hashCode();
    } else if (value instanceof Enum) {
      code = ((Enum<?>) value).ordinal() + 2;
    }
    hash = 1_000_003 * hash + code;
    if (value != null && !isPlain(value) && seen.size() < MOST_OBJECTS && seen.add(value)) {
      waiting.add(value);
    }
  }

  private static boolean isPlain(Object value) {
    return value instanceof String
        || value instanceof Boolean
        || value instanceof Character
        || (value instanceof Number
            && value instanceof Comparable
            && value.getClass().getClassLoader() == null);
  }

  private static ClassValue<List<Field>> fields(boolean areStatic) {
    return new ClassValue<List<Field>>() {
      @Override
      protected List<Field> computeValue(Class<?> type) {
        List<Field> found = new ArrayList<>();
        boolean isOfProject = InstrumentedClass.class.isAssignableFrom(type);
        if (isOfProject || HOLDER.matcher(type.getName()).matches()) {
          for (Field field : type.getDeclaredFields()) {
            if (Modifier.isStatic(field.getModifiers()) == areStatic
                && !field.isSynthetic()
                && (isOfProject || !VIEW.matcher(field.getName()).matches())) {
              field.setAccessible(true);
              found.add(field);
            }
          }
        }
        return found;
      }
    };
  }
}
