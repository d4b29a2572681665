package hmx.fixes.runtime.standins;

import hmx.weave.At;
import hmx.weave.Fields;
import hmx.weave.Fix;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Type;

/**
 * A call is sent to a mock that lacks the method, so suites assert {@code NoSuchMethodError} for
 * {@code new UUID(a, b)} or {@code LocalDate.ofInstant}, and classes that use log4j 2 get no tests.
 */
@Fix(id = "missing-mocks", when = Corrections.Given.class, inSuites = true)
public final class MissingMocks {
  private static final Map<String, Set<String>> STATIC_METHODS = new HashMap<>();

  private MissingMocks() {}

  /** Whether the mock lacks the method that this {@code MethodCallReplacement} would call. */
  @At.SkipIf(in = "MethodCallReplacementCache#addReplacementCall")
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
        Class.forName(mock.replace('/', '.'), false, MissingMocks.class.getClassLoader());
    Set<String> methods = new HashSet<>();
    for (Method method : type.getMethods()) {
      if (Modifier.isStatic(method.getModifiers())) {
        methods.add(method.getName() + Type.getMethodDescriptor(method));
      }
    }
    return methods;
  }

  private static String read(Object replacement, String name) {
    return Fields.get(replacement.getClass(), name, replacement);
  }
}
