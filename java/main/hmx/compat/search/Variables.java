package hmx.compat.search;

import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.evosuite.TestGenerationContext;
import org.evosuite.assertion.Assertion;
import org.evosuite.assertion.InspectorAssertion;
import org.evosuite.classpath.ResourceList;
import org.evosuite.coverage.mutation.MutationObserver;
import org.evosuite.setup.TestUsageChecker;
import org.evosuite.testcase.execution.CodeUnderTestException;
import org.evosuite.testcase.statements.Statement;
import org.evosuite.testcase.variable.VariableReference;

/** EvoSuite gives a test's variable the class of the value that it last held. */
public final class Variables {
  private static final int NO_MUTANT = -1;
  private static final Pattern INTERNAL =
      Pattern.compile("(sun|jdk[.]internal|com[.]sun[.](tools[.]javac|.*[.]internal))[.]");

  private static final ClassValue<Boolean> CAN_BE_NAMED =
      new ClassValue<Boolean>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          ClassLoader project = TestGenerationContext.getInstance().getClassLoaderForSUT();
          String name = type.getName();
          return ResourceList.getInstance(project).hasClass(name)
              || (!INTERNAL.matcher(name).lookingAt()
                  && (type.getClassLoader() == null
                      || ClassLoader.getSystemResource(name.replace('.', '/') + ".class") != null));
        }
      };

  private Variables() {}

  /**
   * The test is about the real class, so a mutant's value must not change its types. Nor must a
   * class that the project made as it ran, or one that the JDK hides: a suite could not name it.
   */
  public static void narrow(VariableReference variable, Type type) {
    if (MutationObserver.activeMutation == NO_MUTANT && CAN_BE_NAMED.get((Class<?>) type)) {
      variable.setType(type);
    }
  }

  /** The host leaves a generic variable its type, even where Java's cast to that would fail. */
  public static void refit(VariableReference variable, Object value) {
    if (value == null
        || !(variable.getType() instanceof ParameterizedType)
        || variable.getVariableClass().isInstance(value)
        || value.getClass().isArray()) {
      return;
    }
    Class<?> type = value.getClass();
    while (type != Object.class && !(CAN_BE_NAMED.get(type) && TestUsageChecker.canUse(type))) {
      type = type.getSuperclass();
    }
    narrow(variable, type);
  }

  /** The value that a call was chosen for may have given way to one of another class. */
  public static void checkReceiver(Method method, Object receiver) throws CodeUnderTestException {
    if (receiver != null && !method.getDeclaringClass().isInstance(receiver)) {
      throw new CodeUnderTestException(new ClassCastException(receiver.getClass().getName()));
    }
  }

  /** Filters whether a variable must keep its class. A wider one's getter may return less. */
  public static boolean needsCast(
      boolean needs, Object test, Statement statement, VariableReference variable, Class<?> wider) {
    boolean differs = false;
    for (Assertion each : statement.getAssertions()) {
      if (each instanceof InspectorAssertion && each.getSource() == variable) {
        Method getter = ((InspectorAssertion) each).getInspector().getMethod();
        differs |= Arrays.stream(wider.getMethods()).anyMatch(other -> isWider(other, getter));
      }
    }
    return needs || differs;
  }

  private static boolean isWider(Method other, Method getter) {
    return other.getName().equals(getter.getName())
        && other.getParameterCount() == 0
        && other.getReturnType() != getter.getReturnType();
  }
}
