package hmx.fast.fitness;

import java.rmi.RemoteException;
import org.evosuite.ga.Chromosome;
import org.evosuite.rmi.service.MasterNodeRemote;
import org.evosuite.testcase.TestFitnessFunction;

/**
 * A client reports its best suite to the master again and again. Most of its bulk is each test's
 * fitness for each goal, which the master never reads, so that is left out.
 */
public final class Reports {
  private static final ThreadLocal<Boolean> REPORTING = ThreadLocal.withInitial(() -> false);

  private Reports() {}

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
