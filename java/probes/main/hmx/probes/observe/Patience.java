package hmx.probes.observe;

import hmx.agent.Options;
import hmx.fixes.Project;
import hmx.shim.Search;
import hmx.shim.options.Parameters;
import hmx.weave.At;
import hmx.weave.Seam;
import java.util.concurrent.atomic.AtomicInteger;
import org.evosuite.coverage.branch.BranchPool;
import org.evosuite.ga.metaheuristics.GeneticAlgorithm;

/** Ends a search that has stopped gaining, if {@code hmx_patience} asks for that. */
@Seam(id = "patience", when = Options.Extended.class, required = false)
public final class Patience {
  /** A search that has gained for long is given this share of its time for the next gain. */
  private static final double SHARE = 0.5;

  /** On a busy machine, the seconds may pass before the search has tried anything. */
  private static final int LEAST_GENERATIONS = 3;

  /** Of its patience, a search keeps this share once it has taken every branch. */
  private static final double WITH_ALL_BRANCHES = 0.25;

  private final long start = System.nanoTime();
  private volatile long lastGain = start;
  private final AtomicInteger sides = new AtomicInteger();
  private int generation;
  private int generationOfGain;

  private Patience() {}

  /** A test of the search has covered something new. */
  public static void noteGain() {
    Patience now = Search.part(Patience.class, Patience::new);
    now.lastGain = System.nanoTime();
    now.generationOfGain = now.generation;
  }

  static void noteSide() {
    Search.part(Patience.class, Patience::new).sides.incrementAndGet();
  }

  @At.Return(in = "GeneticAlgorithm#isFinished")
  public static boolean isFinished(boolean byTheHost, @At.This GeneticAlgorithm<?> algorithm) {
    if (byTheHost || Parameters.patience == 0 || Search.phase() != Search.Phase.SEARCHING) {
      return byTheHost;
    }
    Patience now = Search.part(Patience.class, Patience::new);
    boolean hasAll =
        now.sides.get() >= 2 * BranchPool.getInstance(Project.loader()).getBranchCounter();
    double allowed =
        Math.max(Parameters.patience * 1e9, SHARE * (now.lastGain - now.start))
            * (hasAll ? WITH_ALL_BRANCHES : 1);
    now.generation = algorithm.getAge();
    return System.nanoTime() - now.lastGain > allowed
        && now.generation >= now.generationOfGain + LEAST_GENERATIONS;
  }
}
