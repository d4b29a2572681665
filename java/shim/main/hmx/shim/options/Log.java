package hmx.shim.options;

import org.evosuite.utils.LoggingUtils;

/** Lines for the user's terminal. A client's own output is discarded, but this logger's is not. */
public final class Log {
  private Log() {}

  public static void info(String message) {
    LoggingUtils.getEvoLogger().info("* HMX{}", message);
  }

  public static void warn(String message) {
    LoggingUtils.getEvoLogger().warn("* HMX warning: {}", message);
  }
}
