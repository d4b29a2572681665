package hmx.probes.observe;

import hmx.agent.Options;
import hmx.probes.compare.HookWriter;
import hmx.shim.Search;
import hmx.weave.At;
import hmx.weave.Seam;

/** Has the host's class loader add the hooks for comparisons to the classes that it instruments. */
@Seam(id = "comparisons", when = Options.Extended.class)
public final class Loading {
  private Loading() {}

  /** The host loads the classes again for its later phases, which have no use for hooks. */
  @At.AfterCall(
      in = "InstrumentingClassLoader#getTransformedBytes",
      to = "BytecodeInstrumentation#transformBytes")
  public static byte[] addHooks(byte[] instrumented) {
    return Search.phase() == Search.Phase.AFTER ? instrumented : HookWriter.addHooks(instrumented);
  }
}
