package hmx.fixes.search;

import hmx.weave.At;
import hmx.weave.Fix;
import java.util.List;

/** {@code CELLULAR_GA} crashes on 1.0.6, and on later hosts when a crossover fails. */
@Fix(id = "cellular")
public final class Cellular {
  private Cellular() {}

  /** A cell without an offspring competes with itself. */
  @At.Entry(in = "CellularGA#replacePopulations")
  public static void fill(List<Object> cells, List<Object> offspring) {
    offspring.addAll(cells.subList(Math.min(offspring.size(), cells.size()), cells.size()));
  }
}
