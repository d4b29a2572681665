package hmx.fixes.search;

import static hmx.weave.Code.catchAround;
import static hmx.weave.Code.code;
import static hmx.weave.Code.hook;
import static hmx.weave.Code.load;

import hmx.weave.At;
import hmx.weave.Fix;
import hmx.weave.Rewrite;
import org.evosuite.ga.ConstructionFailedException;
import org.evosuite.testcase.DefaultTestCase;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.TestChromosome;
import org.evosuite.testcase.TestFactory;
import org.evosuite.testcase.fm.MethodDescriptor;
import org.evosuite.utils.LoggingUtils;
import org.evosuite.utils.generic.GenericClass;
import org.evosuite.utils.generic.GenericMethod;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Some generic types and mocks make a mutation throw, which ends the run without a suite. That test
 * is now given up, with one warning.
 */
@Fix(id = "failed-mutations", hosts = "releases")
public final class FailedMutations {
  private static final int NOT_INSERTED = -1;

  private static boolean hasWarned;

  private FailedMutations() {}

  /** What was inserted before a failure is whole statements, so the test can stay. */
  @At.Call(
      in = {"TestChromosome", "RandomLengthTestFactory"},
      to = "TestFactory#insertRandomStatement")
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
  @At.Call(in = "FunctionalMockStatement", to = "MethodDescriptor#getGenericMethodFor")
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

  @At.Rewritten(in = "TestChromosome#mutate()")
  static final class Catch implements Rewrite {
    @Override
    public boolean apply(ClassNode type, MethodNode method) {
      catchAround(
          method,
          new Object[] {type.name},
          code(load(0), hook(FailedMutations.class, "giveUp")),
          "java/lang/RuntimeException",
          "java/lang/AssertionError",
          "java/lang/LinkageError",
          "java/lang/StackOverflowError");
      return true;
    }
  }
}
