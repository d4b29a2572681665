package hmx.fixes.runtime;

import hmx.agent.Agent;
import hmx.weave.At;
import hmx.weave.Fix;

/** A suite's class loader instruments HMX's hooks as if they were under test. */
@Fix(id = "own-classes", inSuites = true)
public final class OwnClasses {
  private OwnClasses() {}

  @At.SkipIf(in = "RuntimeInstrumentation#checkIfCanInstrument")
  public static boolean isOurs(String name) {
    return Agent.OURS.matcher(name).lookingAt();
  }
}
