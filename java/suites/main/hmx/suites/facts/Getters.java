package hmx.suites.facts;

import hmx.fixes.Project;
import hmx.probes.objects.DataClasses;
import hmx.shim.Search;
import hmx.shim.translate.JavaTypes;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.evosuite.assertion.Inspector;
import org.evosuite.assertion.InspectorManager;
import org.evosuite.setup.TestUsageChecker;

/** The methods of one of the project's classes that are questions, and not commands. */
final class Getters {
  private static final Pattern BY_NAME =
      Pattern.compile("(get|is|has|to|as)\\p{Lu}\\w*|get|size|length|keySet|values");

  /** For each, whether it is named for a field. Those come first. */
  private static final ClassValue<Map<Method, Boolean>> FOUND =
      new ClassValue<Map<Method, Boolean>>() {
        @Override
        protected Map<Method, Boolean> computeValue(Class<?> type) {
          return find(type);
        }
      };

  private final Set<String> dropped = Collections.synchronizedSet(new HashSet<>());

  private Getters() {}

  /** For the rest of the work on this class. It does nothing for null. */
  static void drop(Method getter) {
    Search.part(Getters.class, Getters::new).dropped.add(String.valueOf(getter));
  }

  static boolean isDropped(Method getter) {
    Getters now = Search.part(Getters.class);
    return now != null && now.dropped.contains(getter.toString());
  }

  static Map<Method, Boolean> of(Class<?> type) {
    return FOUND.get(type);
  }

  private static Map<Method, Boolean> find(Class<?> type) {
    Set<String> fields = new HashSet<>();
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      for (Field field : owner.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          fields.add(field.getName().toLowerCase(Locale.ROOT));
        }
      }
    }
    Set<Method> pure =
        InspectorManager.getInstance().getInspectors(type).stream()
            .map(Inspector::getMethod)
            .collect(Collectors.toSet());
    Predicate<Method> isOfField =
        method ->
            fields.contains(
                method.getName().replaceFirst("^(get|is)(?=\\p{Lu})", "").toLowerCase(Locale.ROOT));
    Map<Method, Boolean> getters = new LinkedHashMap<>();
    Arrays.stream(type.getMethods())
        .filter(Getters::isCallable)
        .filter(
            method ->
                BY_NAME.matcher(method.getName()).matches()
                    || pure.contains(method)
                    || (isOfField.test(method) && DataClasses.isRecord(type)))
        .sorted(
            Comparator.comparing((Method method) -> !isOfField.test(method))
                .thenComparing(Method::getName))
        .forEach(method -> getters.put(method, isOfField.test(method)));
    // Their class may be private to the package.
    getters.keySet().forEach(method -> method.setAccessible(true));
    return getters;
  }

  private static boolean isCallable(Method method) {
    Class<?> result = method.getReturnType();
    return method.getParameterCount() == 0
        && method.getTypeParameters().length == 0
        && !method.getName().matches("toString|hashCode")
        && !Modifier.isStatic(method.getModifiers())
        && !method.isSynthetic()
        && Project.owns(method.getDeclaringClass())
        && result != void.class
        && JavaTypes.isSpelledOut(result)
        && TestUsageChecker.canUse(method);
  }
}
