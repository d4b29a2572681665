package hmx.fast.statements;

import java.util.List;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.statements.AbstractStatement;
import org.evosuite.testcase.statements.AssignmentStatement;
import org.evosuite.testcase.statements.ConstructorStatement;
import org.evosuite.testcase.statements.EntityWithParametersStatement;
import org.evosuite.testcase.statements.MethodStatement;
import org.evosuite.testcase.statements.PrimitiveStatement;
import org.evosuite.testcase.statements.Statement;
import org.evosuite.testcase.variable.VariableReference;
import org.evosuite.testcase.variable.VariableReferenceImpl;

/** Quick answers for the usual variables. False leaves the question to the host. */
public final class Variables {
  private Variables() {}

  /** One statement makes a variable. Only assignments, which come later, have it as theirs too. */
  public static boolean isMadeAt(VariableReference variable, Integer position) {
    TestCase test = variable.getTestCase();
    if (position == null || position >= test.size()) {
      return false;
    }
    Statement statement = test.getStatement(position);
    return statement.getReturnValue() == variable && !(statement instanceof AssignmentStatement);
  }

  public static boolean isSurelyUnused(AbstractStatement statement, VariableReference variable) {
    // Fields and elements are equal to their copies.
    if (variable == null
        || variable.getClass() != VariableReferenceImpl.class
        || variable == statement.getReturnValue()
        || statement.hasAssertions()) {
      return false;
    }
    if (statement.getClass() == MethodStatement.class) {
      MethodStatement call = (MethodStatement) statement;
      return !involves(call.getCallee(), variable) && !isArgument(call, variable);
    }
    if (statement.getClass() == ConstructorStatement.class) {
      return !isArgument((ConstructorStatement) statement, variable);
    }
    return statement instanceof PrimitiveStatement;
  }

  private static boolean isArgument(
      EntityWithParametersStatement call, VariableReference variable) {
    List<VariableReference> arguments = call.getParameterReferences();
    for (int i = 0; i < arguments.size(); i++) {
      if (involves(arguments.get(i), variable)) {
        return true;
      }
    }
    return false;
  }

  private static boolean involves(VariableReference used, VariableReference variable) {
    return used == variable || (used != null && used.getAdditionalVariableReference() == variable);
  }
}
