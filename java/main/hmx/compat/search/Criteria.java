package hmx.compat.search;

import java.util.Arrays;
import org.evosuite.Properties;
import org.evosuite.Properties.Criterion;
import org.evosuite.coverage.line.LineCoverageTestFitness;
import org.evosuite.ga.metaheuristics.GeneticAlgorithm;
import org.evosuite.utils.LoggingUtils;

/** The hooks of {@link CriteriaPatches}. */
public final class Criteria {
  private Criteria() {}

  /** RHO has no goals of its own, and borrows those of lines. */
  public static boolean orBorrowed(boolean enabled, Object goal) {
    return enabled || (goal instanceof LineCoverageTestFitness && has(Criterion.RHO));
  }

  /** EvoSuite lists this criterion but does not implement it. Its goals would be branches. */
  public static void replaceReadability() {
    if (has(Criterion.READABILITY)) {
      LoggingUtils.getEvoLogger()
          .warn("* HMX warning: EvoSuite does not implement READABILITY, so BRANCH stands in.");
      Properties.CRITERION =
          Arrays.stream(Properties.CRITERION)
              .map(each -> each == Criterion.READABILITY ? Criterion.BRANCH : each)
              .distinct()
              .toArray(Criterion[]::new);
    }
  }

  /** Exceptions become goals only as they are thrown. */
  public static boolean hasNoGoals(GeneticAlgorithm<?> algorithm) {
    return has(Criterion.EXCEPTION)
        && Properties.STRATEGY == Properties.Strategy.MOSUITE
        && algorithm.getFitnessFunctions().isEmpty();
  }

  static boolean has(Criterion criterion) {
    return Arrays.asList(Properties.CRITERION).contains(criterion);
  }
}
