package hmx.shim;

import static org.assertj.core.api.Assertions.assertThat;

import hmx.probes.guard.Guards;
import java.util.ArrayList;
import org.evosuite.testcase.DefaultTestCase;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.execution.CodeUnderTestException;
import org.evosuite.testcase.execution.Scope;
import org.evosuite.testcase.statements.ArrayStatement;
import org.evosuite.testcase.statements.ConstructorStatement;
import org.evosuite.testcase.statements.Statement;
import org.evosuite.testcase.variable.VariableReference;
import org.evosuite.utils.generic.GenericConstructor;
import org.junit.jupiter.api.Test;

class GuardsTest {
  /** The host asks for its text when it finds one in an array's variable. */
  public static final class Unprintable {
    @Override
    public String toString() {
      throw new ArithmeticException("/ by zero");
    }
  }

  @Test
  void aStatementThatBreaksTheHostCostsOnlyItsTest() throws ReflectiveOperationException {
    TestCase test = new DefaultTestCase();
    VariableReference array = test.addStatement(new ArrayStatement(test, Object[].class));
    Statement statement =
        new ConstructorStatement(
            test,
            new GenericConstructor(Unprintable.class.getConstructor(), Unprintable.class),
            array,
            new ArrayList<>());

    assertThat(Guards.execute(statement, new Scope(), System.out))
        .isInstanceOf(CodeUnderTestException.class)
        .hasRootCauseInstanceOf(ArithmeticException.class);
  }
}
