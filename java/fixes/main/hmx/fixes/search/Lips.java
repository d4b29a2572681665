package hmx.fixes.search;

import hmx.agent.Console;
import hmx.weave.At;
import hmx.weave.Fields;
import hmx.weave.Fix;
import java.util.Arrays;
import java.util.Set;
import org.evosuite.Properties;
import org.evosuite.Properties.Criterion;
import org.evosuite.ga.metaheuristics.GeneticAlgorithm;
import org.evosuite.testcase.TestChromosome;
import org.evosuite.testcase.TestFitnessFunction;

/** {@code LIPS} crashes from 1.1.0, and on 1.0.6 too with any criterion but {@code BRANCH}. */
@Fix(id = "lips", hosts = "releases")
public final class Lips {
  private Lips() {}

  @At.Entry(in = "TestGeneration#generateTests")
  public static void checkCriteria(Properties.Strategy strategy) {
    if (strategy == Properties.Strategy.MOSUITE
        && Properties.ALGORITHM.name().equals("LIPS")
        && !Arrays.stream(Properties.CRITERION).allMatch(Criterion.BRANCH::equals)) {
      Console.stop("LIPS searches only for branches. Add -Dcriterion=BRANCH, or use MOSA.");
    }
  }

  /** Stopping conditions read only its fitness, which is the search's: the goals that are left. */
  @At.Body(in = "ga.metaheuristics.LIPS#getBestIndividual", expect = 2)
  @At.Only(hosts = "1.1.0, 1.2.0")
  public static TestChromosome progress(
      @At.Field TestFitnessFunction currentTarget, @At.Field Set<?> uncoveredBranches) {
    TestChromosome progress = new TestChromosome();
    progress.setFitness(currentTarget, uncoveredBranches.size());
    return progress;
  }

  /** The adapter counts its own goals, though only the algorithm inside it has any. */
  @At.Entry(in = "ga.metaheuristics.LIPSTestSuiteAdapter#getBestIndividual", expect = 2)
  @At.Only(hosts = "1.1.0, 1.2.0")
  public static void shareGoals(@At.This GeneticAlgorithm<?> adapter) {
    Fields.set(
        Fields.of(GeneticAlgorithm.class, "fitnessFunctions"),
        adapter,
        adapter.getFitnessFunctions());
  }
}
