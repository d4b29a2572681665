package hmx.probes.cures;

import hmx.agent.Options;
import hmx.fixes.search.MutantTypes;
import hmx.weave.At;
import hmx.weave.Fix;
import java.lang.reflect.ParameterizedType;
import org.evosuite.setup.TestUsageChecker;
import org.evosuite.testcase.variable.VariableReference;

/**
 * A test fails with {@code ClassCastException} where a generic method returns another class than
 * EvoSuite chose for it.
 */
@Fix(id = "unfit-results", when = Options.Extended.class)
public final class UnfitResults {
  private UnfitResults() {}

  /** The host leaves a generic variable its type, even where Java's cast to that would fail. */
  @At.Entry(in = "Scope#setObject")
  public static void refit(VariableReference variable, Object value) {
    if (value == null
        || !(variable.getType() instanceof ParameterizedType)
        || variable.getVariableClass().isInstance(value)
        || value.getClass().isArray()) {
      return;
    }
    Class<?> type = value.getClass();
    while (type != Object.class
        && !(MutantTypes.canBeNamed(type) && TestUsageChecker.canUse(type))) {
      type = type.getSuperclass();
    }
    MutantTypes.narrow(variable, type);
  }
}
