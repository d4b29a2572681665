package hmx.shim.translate;

import hmx.weave.Fields;
import java.lang.reflect.Field;
import java.util.List;
import org.evosuite.testcase.DefaultTestCase;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.statements.EntityWithParametersStatement;
import org.evosuite.testcase.statements.Statement;
import org.evosuite.testcase.variable.VariableReference;
import org.evosuite.utils.ListenableList;

/**
 * Reaches the lists behind a test and its calls. The test's own methods tell every variable of
 * every change, which makes rearranging it quadratic.
 */
final class StatementList {
  private static final Field STATEMENTS = Fields.of(DefaultTestCase.class, "statements");
  private static final Field DELEGATE = Fields.of(ListenableList.class, "delegate");
  private static final Field ARGUMENTS =
      Fields.of(EntityWithParametersStatement.class, "parameters");

  private StatementList() {}

  /** End any change to it with one through the test, so that its variables find their places. */
  @SuppressWarnings("unchecked") // It is a list of the test's statements.
  static List<Statement> of(TestCase test) {
    try {
      return (List<Statement>) DELEGATE.get(STATEMENTS.get(test));
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * The development version lets an argument be replaced only by one that suits the old argument's
   * type, though the parameter's may be wider.
   */
  @SuppressWarnings("unchecked") // It is a list of the call's arguments.
  static List<VariableReference> argumentsOf(Statement call) {
    try {
      return (List<VariableReference>) ARGUMENTS.get(call);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
