package hmx.probes.observe;

import hmx.shim.bridge.RequestWriter;
import hmx.shim.bridge.RequestWriter.Outcome;
import org.evosuite.ga.Chromosome;
import org.evosuite.ga.archive.Archive;

/** Watches whether the last two offspring cover a goal that no test had covered before. */
public final class Outcomes {
  private final Chromosome[] offspring = new Chromosome[2];
  private final Outcome[] outcomes = {Outcome.UNKNOWN, Outcome.UNKNOWN};
  private int covered;

  /** Starts a request with the outcomes so far, and goes on to watch this pair. */
  public void start(RequestWriter out, Chromosome first, Chromosome second) {
    out.start(outcomes[0], outcomes[1]);
    offspring[0] = first;
    offspring[1] = second;
    outcomes[0] = Outcome.UNKNOWN;
    outcomes[1] = Outcome.UNKNOWN;
  }

  public void evaluated(Chromosome individual) {
    int before = covered;
    covered = Archive.getArchiveInstance().getNumberOfCoveredTargets();
    for (int side = 0; side < 2; side++) {
      if (offspring[side] == individual) {
        offspring[side] = null;
        outcomes[side] = covered > before ? Outcome.COVERED_MORE : Outcome.NOTHING_NEW;
      }
    }
  }
}
