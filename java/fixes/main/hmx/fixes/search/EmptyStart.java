package hmx.fixes.search;

import hmx.weave.At;
import hmx.weave.Fix;
import org.evosuite.ga.Chromosome;

/**
 * MOSA stops at once, with no test, if its first population covers no goal.
 *
 * <p>Its best suite is then empty and has no fitness, which reads as the perfect one.
 */
@Fix(id = "empty-start", hosts = "1.0.6")
public final class EmptyStart {
  private EmptyStart() {}

  @At.Call(in = "ZeroFitnessStoppingCondition#iteration", to = "Chromosome#getFitness()")
  public static double fitnessOf(Chromosome best) {
    return best.getFitnessValues().isEmpty() ? Double.MAX_VALUE : best.getFitness();
  }
}
