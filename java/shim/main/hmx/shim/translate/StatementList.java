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
  static List<Statement> of(TestCase test) {
    return Fields.get(DELEGATE, Fields.get(STATEMENTS, test));
  }

  /**
   * The development version lets an argument be replaced only by one that suits the old argument's
   * type, though the parameter's may be wider.
   */
  static List<VariableReference> argumentsOf(Statement call) {
    return Fields.get(ARGUMENTS, call);
  }
}
