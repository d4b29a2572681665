package hmx.probes.cures;

import hmx.agent.Options;
import hmx.shim.Search;
import hmx.shim.options.Log;
import hmx.weave.At;
import hmx.weave.Fix;
import java.util.concurrent.TimeUnit;
import org.evosuite.rmi.service.ClientState;
import org.evosuite.rmi.service.ClientStateInformation;

/** A log does not show whether a long minimization or search for assertions gets anywhere. */
@Fix(id = "silent-phases", hosts = "releases", when = Options.Extended.class)
public final class SilentPhases {
  private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(10);

  private ClientState phase;
  private long since;
  private int reported;

  private SilentPhases() {}

  /** The host would call its master for each goal, and so is spared what repeats itself. */
  @At.SkipIf(in = "ClientNodeImpl#changeState(ClientState, ClientStateInformation)")
  public static boolean isKnown(ClientState state, ClientStateInformation news) {
    return (state == ClientState.MINIMIZATION || state == ClientState.ASSERTION_GENERATION)
        && !Search.part(SilentPhases.class, SilentPhases::new).tell(state, news.getProgress());
  }

  /** Returns whether that is news. */
  private boolean tell(ClientState state, int percent) {
    boolean isNews = state != phase || percent != reported;
    long now = System.nanoTime();
    if (state != phase) {
      since = now;
    } else if (now - since > QUIET_NANOS) {
      since = now;
      String work = state == ClientState.MINIMIZATION ? "minimizing" : "generating assertions";
      Log.info(": " + work + ", " + percent + "% done");
    }
    phase = state;
    reported = percent;
    return isNews;
  }
}
