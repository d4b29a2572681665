package hmx.fixes.runtime;

import hmx.weave.At;
import hmx.weave.Fix;
import java.lang.reflect.Method;

/**
 * A class that cannot initialize, such as one that needs IPv6, fails two tests of a suite that
 * resets it.
 *
 * <p>A suite resets each class that the search touched, and that may be its first use.
 */
@Fix(id = "failed-initializers", inSuites = true)
public final class FailedInitializers {
  private FailedInitializers() {}

  @At.Call(in = "ClassResetter#reset", to = "Method#invoke")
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
