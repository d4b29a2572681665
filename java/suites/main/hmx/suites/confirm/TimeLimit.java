package hmx.suites.confirm;

import hmx.agent.Options;
import hmx.weave.At;
import hmx.weave.Seam;
import org.evosuite.Properties;

/**
 * Gives confirming more than the host's minute. On one core, a large suite with a few tests that
 * hang needs that, and a plain one is lost if the time runs out.
 */
@Seam(id = "confirm-time", when = Options.Extended.class, required = false, order = 1)
public final class TimeLimit {
  private static final int SECONDS = 300;

  private TimeLimit() {}

  /** Runs in the master too, which kills a client that outlasts the sum of its phases. */
  @At.Entry(in = "TimeController#initializePhaseTimeouts")
  public static void raiseDefault() {
    if (Options.ofHost("junit_check_timeout").isEmpty()) {
      Properties.JUNIT_CHECK_TIMEOUT = SECONDS;
    }
  }
}
