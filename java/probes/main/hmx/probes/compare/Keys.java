package hmx.probes.compare;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Lists what a look-up could have found, in containers whose iteration runs no user's code. */
final class Keys {
  private static final int MOST_KEYS = 512;

  private static final Pattern SELF_CONTAINED =
      Pattern.compile(
          "java\\.util\\.((Linked|Identity)?Hash(Map|Set)|Tree(Map|Set)|Hashtable|Properties"
              + "|(Array|Linked|Arrays\\$Array)List|ArrayDeque|Vector|Stack|Enum(Map|Set)|RegularEnumSet"
              + "|ImmutableCollections\\$(Set|List|Map)(1|12|N)|Collections\\$Singleton(Set|List|Map)"
              + "|concurrent\\.(ConcurrentHashMap|CopyOnWriteArray(List|Set)))");

  /** The JDK's wrappers, each with the field that holds what it wraps. That may be the user's. */
  private final Map<Class<?>, Field> wrappers = new HashMap<>();

  private final Map<Class<?>, Boolean> selfContained = new HashMap<>();

  /** Call it outside the sandbox. */
  Keys() {
    for (Object wrapper :
        Arrays.asList(
            Collections.unmodifiableCollection(new ArrayList<>()),
            Collections.synchronizedCollection(new ArrayList<>()),
            Collections.unmodifiableMap(new HashMap<>()),
            Collections.synchronizedMap(new HashMap<>()))) {
      try {
        Field field = wrapper.getClass().getDeclaredField(wrapper instanceof Map ? "m" : "c");
        field.setAccessible(true);
        wrappers.put(wrapper.getClass(), field);
      } catch (NoSuchFieldException | RuntimeException e) {
        // On such a JDK, these wrappers list nothing.
        continue;
      }
    }
  }

  /** Sorted, since {@code Set.of} has another order in each JVM and a seed must repeat. */
  List<Object> of(Object container) {
    List<Object> keys = new ArrayList<>();
    Object inner = unwrapped(container);
    if (Plain.isOfTheJdk(inner)
        && selfContained.computeIfAbsent(
            inner.getClass(), type -> SELF_CONTAINED.matcher(type.getName()).matches())) {
      Collection<?> all =
          inner instanceof Map ? ((Map<?, ?>) inner).keySet() : (Collection<?>) inner;
      Iterator<?> each = all.iterator();
      for (int i = 0; i < MOST_KEYS && each.hasNext(); i++) {
        Object key = Plain.of(each.next());
        if (key != null) {
          keys.add(key);
        }
      }
      keys.sort(Comparator.comparingInt(Object::hashCode));
    }
    return keys;
  }

  /** Reads the fields, since {@code getEnumConstants} calls the enum's own {@code values}. */
  static List<Object> constantsOf(Object type) {
    List<Object> names = new ArrayList<>();
    if (type instanceof Class) {
      for (Field field : ((Class<?>) type).getFields()) {
        if (field.isEnumConstant()) {
          names.add(field.getName());
        }
      }
    }
    return names;
  }

  private Object unwrapped(Object container) {
    for (Map.Entry<Class<?>, Field> wrapper : wrappers.entrySet()) {
      if (wrapper.getKey().isInstance(container)) {
        try {
          return unwrapped(wrapper.getValue().get(container));
        } catch (IllegalAccessException e) {
          return null;
        }
      }
    }
    return container;
  }
}
