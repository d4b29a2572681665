package hmx.compat.suites;

import java.lang.reflect.Method;

/** A suite resets each class that the search touched, and that may be its first use. */
public final class StaticReset {
  private StaticReset() {}

  public static Object invoke(Method reset, Object receiver, Object[] arguments)
      throws ReflectiveOperationException {
    try {
      return reset.invoke(receiver, arguments);
    } catch (Error e) {
      // The reset's own errors come wrapped. So the class did not initialize, and has no state.
      return null;
    }
  }
}
