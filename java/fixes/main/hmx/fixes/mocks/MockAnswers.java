package hmx.fixes.mocks;

import hmx.weave.At;
import hmx.weave.Fix;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;

/**
 * A getter that is called to find assertions uses up the answers of a mock. The test's assertions
 * are then commented out as unstable.
 */
@Fix(id = "mock-answers")
public final class MockAnswers {
  private static volatile Thread inspecting;
  private static boolean reachedMock;

  private MockAnswers() {}

  /** A getter that reaches a mock fails, whatever it then does about that. */
  @At.Call(in = "assertion.Inspector#getValue", to = "Method#invoke")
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

  @At.Entry(in = "InvocationNotifierHandler#handle")
  public static void beforeAnswer() {
    if (inspecting == Thread.currentThread()) {
      reachedMock = true;
      throw new IllegalStateException("a mock answers only its test");
    }
  }
}
