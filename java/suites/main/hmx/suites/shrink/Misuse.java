package hmx.suites.shrink;

import hmx.agent.Options;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.evosuite.coverage.exception.ExceptionCoverageFactory;
import org.evosuite.coverage.exception.ExceptionCoverageTestFitness;
import org.evosuite.testcase.TestChromosome;
import org.evosuite.testcase.TestFitnessFunction;
import org.evosuite.testcase.execution.ExecutionResult;
import org.evosuite.testcase.execution.TestCaseExecutor;
import org.evosuite.testsuite.TestSuiteChromosome;

/** Drops the tests that only pin what the JVM throws for a null or an object of a wrong class. */
final class Misuse {
  /** The methods that throw for a null on purpose. */
  private static final Pattern CHECK = Pattern.compile("(?i).*no[nt]null.*");

  private Misuse() {}

  /** Their exceptions are then no goals, unless the user has named that criterion. */
  static void dropFrom(TestSuiteChromosome suite) {
    if (Options.ofHost("criterion").matches("(?i).*\\bexception\\b.*")) {
      return;
    }
    Map<TestFitnessFunction, Integer> holders = new HashMap<>();
    List<TestChromosome> longestFirst = new ArrayList<>(suite.getTestChromosomes());
    longestFirst.sort(Comparator.comparingInt(test -> -test.size()));
    longestFirst.forEach(
        test -> goalsOf(test).forEach(goal -> holders.merge(goal, 1, Integer::sum)));
    Set<TestFitnessFunction> lost = new HashSet<>();
    for (TestChromosome test : longestFirst) {
      Set<TestFitnessFunction> goals = goalsOf(test);
      if (!goals.isEmpty()
          && goals.stream()
              .allMatch(
                  goal -> goal instanceof ExceptionCoverageTestFitness || holders.get(goal) > 1)
          && isMisuse(test)) {
        goals.forEach(goal -> holders.merge(goal, -1, Integer::sum));
        goals.stream().filter(goal -> holders.get(goal) == 0).forEach(lost::add);
        suite.getTestChromosomes().removeIf(each -> each == test);
      }
    }
    ExceptionCoverageFactory.getGoals().values().removeAll(lost);
  }

  private static Set<TestFitnessFunction> goalsOf(TestChromosome test) {
    return test.getTestCase().getCoveredGoals();
  }

  private static boolean isMisuse(TestChromosome test) {
    ExecutionResult last = test.getLastExecutionResult();
    ExecutionResult result = last == null ? TestCaseExecutor.runTest(test.getTestCase()) : last;
    Integer position = result.getFirstPositionOfThrownException();
    Throwable thrown = position == null ? null : result.getExceptionThrownAtPosition(position);
    return thrown != null
        && (thrown.getClass() == NullPointerException.class
            || thrown.getClass() == ClassCastException.class)
        && !Boolean.TRUE.equals(result.explicitExceptions.get(position))
        && !isByCheck(thrown.getStackTrace());
  }

  /** A check in the JDK's own code is not the project's word. */
  private static boolean isByCheck(StackTraceElement[] frames) {
    return frames.length > 1
        && CHECK.matcher(frames[0].getMethodName()).matches()
        && !frames[1].getClassName().startsWith("java.");
  }
}
