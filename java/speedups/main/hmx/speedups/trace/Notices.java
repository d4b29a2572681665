package hmx.speedups.trace;

import java.util.HashSet;
import java.util.Set;
import org.evosuite.utils.LoggingUtils;

/** Lines for the user's terminal. */
public final class Notices {
  private static final Set<String> SAID = new HashSet<>();

  private Notices() {}

  public static synchronized void once(String message) {
    if (SAID.add(message)) {
      LoggingUtils.getEvoLogger().info("* HMX: " + message);
    }
  }
}
