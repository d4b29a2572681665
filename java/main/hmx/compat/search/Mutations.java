package hmx.compat.search;

import org.evosuite.ga.ConstructionFailedException;
import org.evosuite.testcase.DefaultTestCase;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.TestChromosome;
import org.evosuite.testcase.TestFactory;
import org.evosuite.testcase.fm.MethodDescriptor;
import org.evosuite.utils.LoggingUtils;
import org.evosuite.utils.generic.GenericClass;
import org.evosuite.utils.generic.GenericMethod;

/** The host throws on some types and mocks. That now costs one test, and not the whole run. */
public final class Mutations {
  private static final int NOT_INSERTED = -1;

  private static boolean hasWarned;

  private Mutations() {}

  /** What was inserted before a failure is whole statements, so the test can stay. */
  public static int insert(TestFactory factory, TestCase test, int position) {
    try {
      return factory.insertRandomStatement(test, position);
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
      warn(e);
      return NOT_INSERTED;
    }
  }

  /** Handles what a mutation threw, which may have left the test half changed. */
  public static void giveUp(Throwable cause, TestChromosome test) {
    warn(cause);
    test.setTestCase(new DefaultTestCase());
    test.setChanged(true);
  }

  /** The host asks in the middle of rebuilding a mock, which a failure would leave broken. */
  public static GenericMethod mocked(MethodDescriptor call, GenericClass mock) {
    try {
      return call.getGenericMethodFor(mock);
    } catch (ConstructionFailedException | RuntimeException e) {
      return call.getGenericMethod();
    }
  }

  private static void warn(Throwable cause) {
    if (!hasWarned) {
      hasWarned = true;
      LoggingUtils.getEvoLogger()
          .warn("* HMX warning: EvoSuite could not mutate a test, and goes on: {}", "" + cause);
    }
  }
}
