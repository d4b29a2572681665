package hmx.speedups.fitness;

import hmx.weave.At;
import hmx.weave.SpeedUp;
import java.rmi.RemoteException;
import org.evosuite.ga.Chromosome;
import org.evosuite.rmi.service.MasterNodeRemote;
import org.evosuite.testcase.TestFitnessFunction;

/**
 * The suites that a client reports to the master leave out each test's fitness for each goal.
 *
 * <p>That is most of their bulk, and the master never reads it.
 */
@SpeedUp(id = "fast-reports")
public final class Reports {
  private static final ThreadLocal<Boolean> REPORTING = ThreadLocal.withInitial(() -> false);

  private Reports() {}

  @At.Call(
      in = "ClientNodeImpl",
      to = "MasterNodeRemote#evosuite_collectStatistics(String, Chromosome)")
  public static void send(MasterNodeRemote master, String client, Chromosome best)
      throws RemoteException {
    REPORTING.set(true);
    try {
      master.evosuite_collectStatistics(client, best);
    } finally {
      REPORTING.set(false);
    }
  }

  /** Seeds on disk, and tests that migrate between clients, keep theirs. */
  static boolean leavesOut(Object goal) {
    return goal instanceof TestFitnessFunction && REPORTING.get();
  }
}
