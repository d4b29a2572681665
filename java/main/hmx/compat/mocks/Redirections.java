package hmx.compat.mocks;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Type;

/** EvoSuite redirects all that a mocked JDK class has today, to mocks written for Java 8. */
public final class Redirections {
  private static final Map<String, Set<String>> STATIC_METHODS = new HashMap<>();

  private Redirections() {}

  /** Whether the mock lacks the method that this {@code MethodCallReplacement} would call. */
  public static synchronized boolean leadsNowhere(Object replacement)
      throws ReflectiveOperationException {
    String mock = read(replacement, "replacementClassName");
    if (!STATIC_METHODS.containsKey(mock)) {
      STATIC_METHODS.put(mock, staticMethodsOf(mock));
    }
    String method =
        read(replacement, "replacementMethodName") + read(replacement, "replacementDesc");
    return !STATIC_METHODS.get(mock).contains(method);
  }

  private static Set<String> staticMethodsOf(String mock) throws ClassNotFoundException {
    Class<?> type =
        Class.forName(mock.replace('/', '.'), false, Redirections.class.getClassLoader());
    Set<String> methods = new HashSet<>();
    for (Method method : type.getMethods()) {
      if (Modifier.isStatic(method.getModifiers())) {
        methods.add(method.getName() + Type.getMethodDescriptor(method));
      }
    }
    return methods;
  }

  private static String read(Object replacement, String name) throws ReflectiveOperationException {
    Field field = replacement.getClass().getDeclaredField(name);
    field.setAccessible(true);
    return (String) field.get(replacement);
  }
}
