package hmx.evosuite.observe;

/** Stops the project's code after an amount of work, which is the same on any machine. */
public final class Leash {
  private final Distances unused = new Distances();

  /** Holds the current thread, which then ends as if it had timed out. */
  public void hold(long nanos) {
    Work.limit(nanos);
    Probes.start(unused, null, null);
  }

  public void release() {
    Probes.stop();
    Work.lift();
    unused.clear();
  }

  /** An estimate of the time that the project's code has taken so far. */
  public static long nanos() {
    return Work.nanos();
  }
}
