package hmx.probes.observe;

import hmx.shim.bridge.RequestWriter;
import hmx.shim.translate.Ids;
import java.lang.reflect.Executable;
import org.evosuite.Properties;

/** How much {@link Work} each call of the host's tests did, for the next request. */
public final class CallCosts {
  private static final int MOST_CALLS = 4096;

  private final Executable[] callees = new Executable[MOST_CALLS];
  private final int[] micros = new int[MOST_CALLS];
  private int count;

  CallCosts() {}

  public synchronized void write(RequestWriter out, Ids ids) {
    out.number(count);
    for (int i = 0; i < count; i++) {
      out.number(ids.of(callees[i]));
      out.number(micros[i]);
    }
    count = 0;
  }

  void noteTimeOut(Executable callee) {
    note(callee, Long.MAX_VALUE);
  }

  /** The callee is null for a statement that is no call. */
  synchronized void note(Executable callee, long nanos) {
    if (callee != null && count < MOST_CALLS) {
      callees[count] = callee;
      micros[count++] =
          (int) Math.min(nanos / 1000, Math.min(Properties.TIMEOUT * 1000L, Integer.MAX_VALUE));
    }
  }
}
