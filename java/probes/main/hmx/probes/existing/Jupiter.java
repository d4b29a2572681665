package hmx.probes.existing;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Runs tests of JUnit 5 by itself, since the client has none of its engine that suits the
 * project's. One that needs an extension fails.
 */
final class Jupiter {
  private Jupiter() {}

  static List<Cases.Case> in(Class<?> type) {
    List<Cases.Case> cases = new ArrayList<>();
    for (Method test : marked(type, "Test|\\w+Test|TestFactory|TestTemplate")) {
      if (!has(test, "Disabled") && !has(type, "Disabled")) {
        cases.add(() -> run(type, test));
      }
    }
    return cases;
  }

  private static void run(Class<?> type, Method test) throws ReflectiveOperationException {
    Object instance = make(type);
    try {
      test.invoke(instance);
    } finally {
      invoke(instance, "AfterEach");
      invoke(instance, "AfterAll");
    }
  }

  /** A nested class needs its outer one, set up. */
  private static Object make(Class<?> type) throws ReflectiveOperationException {
    boolean isInner = type.isMemberClass() && !Modifier.isStatic(type.getModifiers());
    Constructor<?> maker =
        isInner
            ? type.getDeclaredConstructor(type.getDeclaringClass())
            : type.getDeclaredConstructor();
    maker.setAccessible(true);
    Object instance =
        isInner ? maker.newInstance(make(type.getDeclaringClass())) : maker.newInstance();
    invoke(instance, "BeforeAll");
    invoke(instance, "BeforeEach");
    return instance;
  }

  private static void invoke(Object instance, String mark) throws ReflectiveOperationException {
    for (Method each : marked(instance.getClass(), mark)) {
      each.invoke(instance);
    }
  }

  /** Those of a superclass first. */
  private static List<Method> marked(Class<?> type, String marks) {
    List<Method> found =
        type.getSuperclass() == null ? new ArrayList<>() : marked(type.getSuperclass(), marks);
    Method[] own = type.getDeclaredMethods();
    Arrays.sort(own, Comparator.comparing(Method::getName));
    for (Method each : own) {
      if (has(each, marks)) {
        each.setAccessible(true);
        found.removeIf(above -> above.getName().equals(each.getName()));
        found.add(each);
      }
    }
    return found;
  }

  private static boolean has(AnnotatedElement marked, String marks) {
    return Arrays.stream(marked.getAnnotations())
        .map(Annotation::annotationType)
        .anyMatch(
            each ->
                each.getName().startsWith("org.junit.jupiter.")
                    && each.getSimpleName().matches(marks));
  }
}
