package hmx.agent;

/** Messages from before EvoSuite's logging is up. */
public final class Console {
  /** The exit status of a run that HMX stops. */
  public static final int REFUSED = 2;

  private Console() {}

  public static void warn(String message) {
    System.err.println("* HMX warning: " + message);
  }

  /** Ends the JVM. An exception would reach the user as one of EvoSuite's stack traces. */
  public static void stop(String message) {
    System.err.println("* HMX error: " + message);
    System.exit(REFUSED);
  }
}
