package hmx.compat.search;

import java.lang.reflect.Type;
import org.evosuite.coverage.mutation.MutationObserver;
import org.evosuite.testcase.variable.VariableReference;

/** EvoSuite gives a test's variable the class of the value that it last held. */
public final class Variables {
  private static final int NO_MUTANT = -1;

  private Variables() {}

  /** The test is about the real class, so a mutant's value must not change its types. */
  public static void narrow(VariableReference variable, Type type) {
    if (MutationObserver.activeMutation == NO_MUTANT) {
      variable.setType(type);
    }
  }
}
