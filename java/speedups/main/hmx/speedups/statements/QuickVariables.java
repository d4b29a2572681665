package hmx.speedups.statements;

import hmx.weave.At;
import hmx.weave.SpeedUp;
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

/**
 * A variable's place and its uses are found without sets and repeated scans.
 *
 * <p>False leaves the question to the host.
 */
@SpeedUp(id = "fast-variables")
public final class QuickVariables {
  private QuickVariables() {}

  /** One statement makes a variable. Only assignments, which come later, have it as theirs too. */
  public static boolean isMadeAt(
      @At.This VariableReference variable, @At.Field Integer stPosition) {
    TestCase test = variable.getTestCase();
    if (stPosition == null || stPosition >= test.size()) {
      return false;
    }
    Statement statement = test.getStatement(stPosition);
    return statement.getReturnValue() == variable && !(statement instanceof AssignmentStatement);
  }

  @At.Body(in = "VariableReferenceImpl#getStPosition", onlyIf = "isMadeAt")
  public static int place(@At.Field Integer stPosition) {
    return stPosition;
  }

  @At.SkipIf(in = "AbstractStatement#references")
  public static boolean isSurelyUnused(
      @At.This AbstractStatement statement, VariableReference variable) {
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
