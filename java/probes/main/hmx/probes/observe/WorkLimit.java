package hmx.probes.observe;

import hmx.probes.faults.Faults;

/** Stops the project's code after an amount of work, which is the same on any machine. */
public final class WorkLimit {
  private final Distances unused = new Distances();
  private final Work work = new Work();

  /** Holds the current thread, which then ends as if it had timed out. */
  public void hold(long nanos, Faults.Witness witness) {
    work.limit(nanos);
    Probes.start(unused, work, null, null);
    Faults.watch(witness);
  }

  public void release() {
    Probes.stop();
    work.lift();
    unused.clear();
  }

  /** An estimate of the time that the project's code has taken so far. */
  public long nanos() {
    return work.nanos();
  }
}
