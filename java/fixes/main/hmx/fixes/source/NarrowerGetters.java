package hmx.fixes.source;

import hmx.weave.At;
import hmx.weave.Fix;
import java.lang.reflect.Method;
import java.util.Arrays;
import org.evosuite.assertion.Assertion;
import org.evosuite.assertion.InspectorAssertion;
import org.evosuite.testcase.statements.Statement;
import org.evosuite.testcase.variable.VariableReference;

/**
 * An assertion on a getter whose result a subclass has narrowed does not compile, and the test is
 * dropped.
 */
@Fix(id = "narrower-getters", hosts = "releases")
public final class NarrowerGetters {
  private NarrowerGetters() {}

  /** Filters whether a variable must keep its class. A wider one's getter may return less. */
  @At.Return(in = "DefaultTestCase#assertionsNeedDownCast")
  public static boolean needsCast(
      boolean needs, Statement statement, VariableReference variable, Class<?> wider) {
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
