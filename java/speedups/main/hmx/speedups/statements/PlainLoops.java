package hmx.speedups.statements;

import hmx.weave.At;
import hmx.weave.SpeedUp;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.evosuite.ga.stoppingconditions.StoppingCondition;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.execution.CodeUnderTestException;
import org.evosuite.testcase.execution.ExecutionResult;
import org.evosuite.testcase.statements.FunctionalMockStatement;
import org.evosuite.testcase.statements.Statement;
import org.evosuite.testcase.statements.reflection.PrivateFieldStatement;
import org.evosuite.testcase.statements.reflection.PrivateMethodStatement;

/** No stream or iterator is built for each goal, and an archived test is hashed once. */
@SpeedUp(id = "fast-plain-loops")
public final class PlainLoops {
  private PlainLoops() {}

  /**
   * Whether it has neither a mock nor a private access, for which the archive would mark it down.
   */
  @At.SkipIf(in = "archive.Archive#calculatePenalty")
  public static boolean isPlain(TestCase test) {
    for (int i = test.size() - 1; i >= 0; i--) {
      Statement statement = test.getStatement(i);
      if (statement instanceof FunctionalMockStatement
          || statement instanceof PrivateFieldStatement
          || statement instanceof PrivateMethodStatement) {
        return false;
      }
    }
    return true;
  }

  @At.Body(in = "ExecutionResult#calledReflection")
  @At.Only(hosts = "1.1.0, 1.2.0")
  public static boolean ranReflection(@At.This ExecutionResult result) {
    int ran = result.getExecutedStatements();
    int next = 0;
    while (next < ran && !result.test.getStatement(next).isReflectionStatement()) {
      next++;
    }
    return next < ran;
  }

  /** Whether the test's own code threw, as it does when it calls a method on null. */
  @At.Body(in = "ExecutionResult#hasTestException")
  @At.Only(hosts = "1.1.0, 1.2.0")
  public static boolean brokeItself(@At.This ExecutionResult result) {
    if (result.test == null || result.noThrownExceptions()) {
      return false;
    }
    boolean broke = false;
    for (Throwable thrown : result.getAllThrownExceptions()) {
      broke |= thrown instanceof CodeUnderTestException;
    }
    return broke;
  }

  /** DynaMOSA asks before each goal, and the host builds a stream each time. */
  @At.Body(in = "GeneticAlgorithm#isFinished")
  @At.Only(hosts = "1.1.0, 1.2.0")
  public static boolean anyFinished(@At.Field Set<StoppingCondition> stoppingConditions) {
    for (StoppingCondition condition : stoppingConditions) {
      if (condition.isFinished()) {
        return true;
      }
    }
    return false;
  }

  /** The archive holds a test once for each goal that it covers, and hashing one is slow. */
  @At.Operand(in = "CoverageArchive#getSolutions", to = "LinkedHashSet#<init>(Collection)")
  @At.Only(hosts = "1.1.0, 1.2.0")
  public static Collection<Object> eachOnce(Collection<Object> tests) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Object> distinct = new ArrayList<>();
    for (Object test : tests) {
      if (seen.add(test)) {
        distinct.add(test);
      }
    }
    return distinct;
  }
}
