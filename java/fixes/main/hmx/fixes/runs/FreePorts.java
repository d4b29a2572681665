package hmx.fixes.runs;

import hmx.weave.At;
import hmx.weave.Fix;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.evosuite.utils.Randomness;

/** Runs that start side by side draw their RMI ports from the same seed. */
@Fix(id = "free-ports")
public final class FreePorts {
  /** EvoSuite adds this to the number that it draws. */
  private static final int LOWEST_PORT = 2000;

  private FreePorts() {}

  /**
   * EvoSuite draws its ports from the search's seed, which is the clock or the same in all runs.
   */
  @At.Call(
      in = {"MasterServices", "UtilsRMI"},
      to = "Randomness#nextInt(int)")
  public static int freePortOffset(int bound) {
    // Drawn all the same, so that a seed gives the search that it always gave.
    int drawn = Randomness.nextInt(bound);
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort() - LOWEST_PORT;
    } catch (IOException e) {
      return drawn;
    }
  }
}
