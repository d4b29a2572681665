package hmx.suites.shrink;

import hmx.agent.Options;
import hmx.probes.observe.Reserve;
import hmx.shim.Search;
import hmx.shim.options.Parameters;
import hmx.suites.sharpen.ObservedRuns;
import hmx.suites.sharpen.Sharpening;
import hmx.suites.sharpen.Targets;
import hmx.weave.At;
import hmx.weave.Seam;
import java.util.HashSet;
import java.util.Set;
import org.evosuite.TestSuiteGenerator;
import org.evosuite.coverage.branch.BranchCoverageTestFitness;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.TestFitnessFunction;
import org.evosuite.testsuite.TestSuiteChromosome;
import org.evosuite.testsuite.TestSuiteMinimizer;

/** The steps between the host's minimization and its assertions. */
@Seam(id = "after-minimizing", hosts = "releases", when = Options.Extended.class, required = false)
public final class AfterMinimizing {
  private AfterMinimizing() {}

  @At.Call(
      in = "TestSuiteGenerator",
      to = "TestSuiteMinimizer#minimize(TestSuiteChromosome, boolean)")
  public static void minimize(
      TestSuiteMinimizer minimizer, TestSuiteChromosome suite, boolean perTest) {
    minimizer.minimize(suite, perTest);
    Reserve trials = Search.take(Reserve.class);
    Targets targets = Search.keep(new Targets());
    // First, so that sharpening finds better tests for what these kill.
    if (Parameters.tidy) {
      forgetHelpers(suite);
      Misuse.dropFrom(suite);
    }
    if (Parameters.sharpen) {
      Sharpening.sharpen(suite, trials, targets);
    }
    if (Parameters.tidy) {
      ObservedRuns.during("shrinking", () -> new Shrinking(suite, trials, targets).run());
    }
  }

  /** A goal measures its distance by goals of branches, which a test then lists among its own. */
  private static void forgetHelpers(TestSuiteChromosome suite) {
    Set<TestFitnessFunction> wanted = new HashSet<>();
    TestSuiteGenerator.getFitnessFactories()
        .forEach(each -> wanted.addAll(each.getCoverageGoals()));
    for (TestCase test : suite.getTests()) {
      test.getCoveredGoals()
          .removeIf(
              goal -> goal.getClass() == BranchCoverageTestFitness.class && !wanted.contains(goal));
    }
  }
}
