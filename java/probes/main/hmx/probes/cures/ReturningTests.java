package hmx.probes.cures;

import hmx.agent.Options;
import hmx.weave.At;
import hmx.weave.Fix;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.evosuite.testcase.TestChromosome;
import org.evosuite.testcase.execution.ExecutionResult;

/**
 * The test that is kept for a branch often ends in a null's exception just past it, though one that
 * returns was found.
 */
@Fix(id = "returning-tests", hosts = "releases", when = Options.Extended.class)
public final class ReturningTests {
  /** The JVM throws these by itself, in words of its own. */
  private static final List<Class<?>> IMPLICIT =
      Arrays.asList(
          NullPointerException.class,
          ClassCastException.class,
          ArithmeticException.class,
          ArrayIndexOutOfBoundsException.class,
          ArrayStoreException.class,
          NegativeArraySizeException.class);

  private ReturningTests() {}

  /**
   * Whether the exception looks like the cost of a careless test, and not like the code's answer.
   */
  public static boolean isAccident(Throwable thrown) {
    return thrown != null && IMPLICIT.contains(thrown.getClass());
  }

  /** Filters the minimizer's verdict on a shorter test. */
  @At.Return(in = "TestCaseMinimizer#isWorse")
  public static boolean isWorse(
      boolean byFitness, @At.Arg(1) TestChromosome longer, @At.Arg(2) TestChromosome shorter) {
    return byFitness || (endsByAccident(shorter) && !endsByAccident(longer));
  }

  /** Sorts the goals, and for each the tests that cover it. The first of those is minimized. */
  @At.Call(in = "TestSuiteMinimizer#minimizeTests", to = "Collections#sort", expect = 2)
  public static <T extends Comparable<? super T>> void sort(List<T> items) {
    Collections.sort(items);
    items.sort(
        Comparator.comparing(
            each -> each instanceof TestChromosome && endsByAccident((TestChromosome) each)));
  }

  private static boolean endsByAccident(TestChromosome test) {
    ExecutionResult result = test.getLastExecutionResult();
    return result != null
        && result.getAllThrownExceptions().stream().anyMatch(ReturningTests::isAccident);
  }
}
