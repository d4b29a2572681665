package hmx.shim;

import hmx.weave.At;
import hmx.weave.Seam;
import org.evosuite.Properties;
import org.evosuite.ga.Chromosome;
import org.evosuite.ga.ConstructionFailedException;
import org.evosuite.ga.operators.crossover.CrossOverFunction;

/** HMX as one of EvoSuite's crossover functions, around the one that the user configured. */
@Seam(id = "crossover")
public final class HybridCrossOver extends CrossOverFunction {
  private static final long serialVersionUID = 1L;

  private final CrossOverFunction stock;

  /** EvoSuite may serialize its algorithm for the result. Such a copy has only the stock step. */
  private final transient Operator operator;

  private HybridCrossOver(CrossOverFunction stock, Operator operator) {
    this.stock = stock;
    this.operator = operator;
  }

  @At.Argument(in = "GeneticAlgorithm#setCrossOverFunction")
  public static CrossOverFunction wrap(CrossOverFunction stock) {
    Operator operator = Search.part(Operator.class);
    // 1.0.6's regression strategy has chromosomes of its own, which HMX cannot edit.
    boolean regression = Properties.STRATEGY.name().equals("REGRESSION");
    return operator == null || regression || stock instanceof HybridCrossOver
        ? stock
        : new HybridCrossOver(stock, operator);
  }

  @Override
  public void crossOver(Chromosome first, Chromosome second) throws ConstructionFailedException {
    if (operator == null) {
      stock.crossOver(first, second);
    } else {
      operator.cross(first, second, stock);
    }
  }
}
