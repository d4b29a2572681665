package hmx.fixes.mocks;

import hmx.weave.At;
import hmx.weave.Fix;
import org.evosuite.testcase.statements.FunctionalMockStatement;

/** A run is lost when it copies a test in which a mock's variable has taken another type. */
@Fix(id = "retyped-mocks", hosts = "releases")
public final class RetypedMocks {
  private RetypedMocks() {}

  @At.Entry(in = "FunctionalMockStatement#copy")
  public static void restoreType(@At.This FunctionalMockStatement mock) {
    if (mock.getReturnValue().getVariableClass() != mock.getTargetClass()) {
      mock.getReturnValue().setType(mock.getTargetClass());
    }
  }
}
