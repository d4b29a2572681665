package hmx.suites.sharpen;

import hmx.suites.facts.Run;
import java.util.ArrayList;
import java.util.Collections;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.statements.ConstructorStatement;
import org.evosuite.testcase.statements.EntityWithParametersStatement;
import org.evosuite.testcase.statements.Statement;
import org.evosuite.testcase.variable.ConstantValue;
import org.evosuite.testcase.variable.VariableReference;
import org.evosuite.utils.generic.GenericConstructor;

/** Equal literals are the same string, so only a copy can tell {@code ==} from {@code equals}. */
final class StringCopies {
  private StringCopies() {}

  /** Passes the last call a copy of each of its inlined strings, and returns the test. */
  static TestCase addTo(TestCase test) {
    int position = Run.lastCallIn(test);
    if (position < 0) {
      return test;
    }
    EntityWithParametersStatement call =
        (EntityWithParametersStatement) test.getStatement(position);
    for (VariableReference literal : new ArrayList<>(call.getParameterReferences())) {
      if (isText(literal)) {
        Statement copy =
            new ConstructorStatement(
                test, copying(), new ArrayList<>(Collections.singletonList(literal)));
        call.replace(literal, test.addStatement(copy, call.getPosition()));
      }
    }
    return test;
  }

  private static boolean isText(VariableReference variable) {
    return variable instanceof ConstantValue
        && ((ConstantValue) variable).getValue() instanceof String;
  }

  private static GenericConstructor copying() {
    try {
      return new GenericConstructor(String.class.getConstructor(String.class), String.class);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }
}
