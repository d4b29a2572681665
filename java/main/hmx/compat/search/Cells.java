package hmx.compat.search;

import java.util.List;

/** The cellular algorithm expects an offspring for every cell, and does not breed as many. */
public final class Cells {
  private Cells() {}

  /** A cell without an offspring competes with itself. */
  public static void fill(List<Object> cells, List<Object> offspring) {
    offspring.addAll(cells.subList(Math.min(offspring.size(), cells.size()), cells.size()));
  }
}
