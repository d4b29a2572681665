package hmx.fixes.mocks;

import hmx.weave.At;
import hmx.weave.Fix;
import org.evosuite.ga.ConstructionFailedException;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.statements.Statement;

/** EvoSuite's own crossover can end the search when it moves a mock. The pair is now discarded. */
@Fix(id = "mock-crossover", hosts = "development")
public final class MockCrossover {
  private MockCrossover() {}

  /** The algorithms discard a pair on this exception. */
  @At.Call(in = "TestFactory#appendStatement", to = "Statement#clone(TestCase)")
  public static Statement cloneInto(Statement statement, TestCase test)
      throws ConstructionFailedException {
    try {
      return statement.clone(test);
    } catch (IllegalArgumentException e) {
      throw new ConstructionFailedException(e.getMessage());
    }
  }
}
