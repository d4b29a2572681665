package hmx.compat;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;

/**
 * Keeps getters that are called only to find assertions away from a test's mocks. A mock has
 * answers for the test's own calls, in order, and such a getter would use them up.
 */
public final class Inspections {
  private static volatile Thread inspecting;
  private static boolean reachedMock;

  private Inspections() {}

  /** A getter that reaches a mock fails, whatever it then does about that. */
  public static Object invoke(Method getter, Object receiver, Object... arguments)
      throws IllegalAccessException, InvocationTargetException {
    inspecting = Thread.currentThread();
    reachedMock = false;
    try {
      Object value = getter.invoke(receiver, arguments);
      if (reachedMock) {
        throw new InvocationTargetException(null, "it asks a mock");
      }
      return value;
    } finally {
      inspecting = null;
    }
  }

  /** Runs before a mock answers. */
  public static void beforeAnswer() {
    if (inspecting == Thread.currentThread()) {
      reachedMock = true;
      throw new IllegalStateException("a mock answers only its test");
    }
  }
}
