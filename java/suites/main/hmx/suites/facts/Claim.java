package hmx.suites.facts;

import java.util.Set;
import org.evosuite.assertion.Assertion;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.execution.Scope;
import org.evosuite.testcase.variable.VariableReference;

/** A fact as one of the host's assertions, on the last statement of its test. */
final class Claim extends Assertion {
  private static final long serialVersionUID = 1;

  Claim(Snippet code, VariableReference subject) {
    value = code;
    source = subject;
  }

  Snippet code() {
    return (Snippet) value;
  }

  @Override
  public String getCode() {
    return value.toString();
  }

  /** The host copies assertions only to the same positions. */
  @Override
  public Assertion copy(TestCase test, int offset) {
    Claim copy = new Claim(code(), source.copy(test, offset));
    copy.killedMutants.addAll(killedMutants);
    return copy;
  }

  @Override
  public boolean evaluate(Scope scope) {
    throw new UnsupportedOperationException("a claim is judged as source");
  }

  @Override
  public Set<VariableReference> getReferencedVariables() {
    return code().variablesIn(source.getTestCase());
  }
}
