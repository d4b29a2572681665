package hmx.suites.sharpen;

import hmx.suites.facts.Run;
import java.util.ArrayList;
import java.util.Collections;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.statements.ConstructorStatement;
import org.evosuite.testcase.statements.EntityWithParametersStatement;
import org.evosuite.testcase.statements.Statement;
import org.evosuite.testcase.statements.StringPrimitiveStatement;
import org.evosuite.testcase.variable.ConstantValue;
import org.evosuite.testcase.variable.VariableReference;
import org.evosuite.utils.generic.GenericConstructor;

/** Decides which of a test's equal strings are also the same, as {@code ==} can tell. */
final class StringCopies {
  private StringCopies() {}

  /** As the compiler will have them. */
  static void internLiterals(TestCase test) {
    for (Statement statement : test) {
      if (statement.getClass() == StringPrimitiveStatement.class
          && ((StringPrimitiveStatement) statement).getValue() != null) {
        ((StringPrimitiveStatement) statement)
            .setValue(((StringPrimitiveStatement) statement).getValue().intern());
      }
      for (VariableReference each : statement.getVariableReferences()) {
        if (isText(each)) {
          ((ConstantValue) each).setValue(((String) ((ConstantValue) each).getValue()).intern());
        }
      }
    }
  }

  /** Passes the last call a copy of each of its literal strings. */
  static void addTo(TestCase test) {
    int position = Run.lastCallIn(test);
    if (position < 0) {
      return;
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
