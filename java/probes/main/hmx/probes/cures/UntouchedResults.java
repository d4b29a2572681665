package hmx.probes.cures;

import hmx.agent.Options;
import hmx.weave.At;
import hmx.weave.Fix;

/**
 * The trace calls {@code toString} on each object that the class returns. Where that changes the
 * object, the suite asserts what it will not see.
 */
@Fix(id = "untouched-results", when = Options.Extended.class)
public final class UntouchedResults {
  private UntouchedResults() {}

  /**
   * Stands in for a result's text, whose hash only guides strong mutation. Runs no project code.
   */
  @At.Call(in = "ExecutionTracer#returnValue(Object, String, String)", to = "Object#toString")
  public static String textOf(Object result) {
    boolean isPlain =
        result instanceof CharSequence
            || result instanceof Number
            || result instanceof Boolean
            || result instanceof Character;
    if (isPlain && result.getClass().getClassLoader() == null) {
      return result.toString();
    }
    return result instanceof Enum ? ((Enum<?>) result).name() : result.getClass().getName();
  }
}
