package hmx.probes.recipes;

import hmx.fixes.Project;
import hmx.probes.objects.Injection;
import hmx.shim.translate.JavaTypes;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.evosuite.setup.TestClusterUtils;
import org.evosuite.setup.TestUsageChecker;

/** The calls that may change an object of the project's, or may run the code under test. */
final class Calls {
  private static final int MOST = 128;
  private static final Pattern QUERY =
      Pattern.compile("(get|is|has|to)[A-Z].*|equals|hashCode|size");

  private final Set<Class<?>> underTest;

  /** Whether hidden classes under test may stand behind the JDK's iterators, views and entries. */
  private final boolean hasViews;

  private final Map<Class<?>, List<Method>> methods = new HashMap<>();

  Calls(Set<Class<?>> underTest) {
    this.underTest = underTest;
    hasViews =
        Arrays.asList(Iterable.class, Iterator.class, Map.class, Map.Entry.class).stream()
            .anyMatch(this::mayBeUnderTest);
  }

  List<Recipe> on(Type receiver) {
    List<Recipe> recipes = new ArrayList<>();
    for (Method method : methods.computeIfAbsent(JavaTypes.rawClassOf(receiver), this::methodsOf)) {
      RecipeFinder.attempt(
          () -> {
            Type[] arguments = new Bindings().argumentsOf(method);
            return arguments == null ? null : Recipe.of(method, receiver, arguments);
          },
          recipes);
    }
    return recipes;
  }

  /** The host knows which other methods of the JDK are safe and repeat, and calls those itself. */
  private List<Method> methodsOf(Class<?> type) {
    if (!Project.owns(type) && !isView(type)) {
      return new ArrayList<>();
    }
    List<Method> found = new ArrayList<>(TestClusterUtils.getMethods(type));
    found.removeIf(each -> !isWorthCalling(each) || !TestUsageChecker.canUse(each, type));
    found.sort(
        Comparator.<Method, Boolean>comparing(each -> !mayBeUnderTest(each.getDeclaringClass()))
            .thenComparing(each -> each.getDeclaringClass() != type));
    found.addAll(0, Injection.pointsOf(type));
    Set<String> taken = new HashSet<>();
    found.removeIf(each -> !taken.add(each.getName() + Arrays.toString(each.getParameterTypes())));
    return found.subList(0, Math.min(MOST, found.size()));
  }

  private boolean isWorthCalling(Method method) {
    Class<?> owner = method.getDeclaringClass();
    boolean isQuery =
        method.getReturnType() != void.class && QUERY.matcher(method.getName()).matches();
    if (Modifier.isStatic(method.getModifiers())) {
      return false;
    } else if (Project.owns(owner)) {
      return !isQuery || mayBeUnderTest(owner);
    }
    return isView(owner) && (!method.isDefault() || method.getName().equals("remove"));
  }

  private boolean mayBeUnderTest(Class<?> type) {
    return underTest.stream().anyMatch(type::isAssignableFrom);
  }

  private boolean isView(Class<?> type) {
    return hasViews
        && type.isInterface()
        && (type == Iterable.class || type.getName().matches("java[.]util[.][\\w$]+"));
  }
}
