package hmx.probes.observe;

import hmx.agent.Options;
import hmx.shim.Search;
import hmx.shim.options.Parameters;
import hmx.weave.At;
import hmx.weave.Seam;

/** Ends a search that has stopped gaining, if {@code hmx_patience} asks for that. */
@Seam(id = "patience", when = Options.Extended.class, required = false)
public final class Patience {
  /** A search that has gained for long is given this share of its time for the next gain. */
  private static final double SHARE = 0.5;

  private final long start = System.nanoTime();
  private volatile long lastGain = start;

  private Patience() {}

  /** A test of the search has covered something new. */
  public static void noteGain() {
    Search.part(Patience.class, Patience::new).lastGain = System.nanoTime();
  }

  @At.Return(in = "GeneticAlgorithm#isFinished")
  public static boolean isFinished(boolean byTheHost) {
    if (byTheHost || Parameters.patience == 0 || Search.phase() != Search.Phase.SEARCHING) {
      return byTheHost;
    }
    Patience now = Search.part(Patience.class, Patience::new);
    double allowed = Math.max(Parameters.patience * 1e9, SHARE * (now.lastGain - now.start));
    return System.nanoTime() - now.lastGain > allowed;
  }
}
