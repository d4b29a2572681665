package hmx.probes.cures;

import hmx.agent.Options;
import hmx.fixes.Project;
import hmx.weave.At;
import hmx.weave.Fix;
import java.util.HashSet;
import java.util.List;

/** A suite loads and resets classes that none of its tests uses. */
@Fix(id = "reset-list", when = Options.Extended.class)
public final class ResetList {
  private ResetList() {}

  /** Keeps those that the suite's own tests have loaded, since the host last loaded the project. */
  @At.AfterCall(
      in = "Scaffolding#generateResetClasses",
      to = "ClassReInitializer#getInitializedClasses")
  public static List<String> ofTheSuite(List<String> initialized) {
    initialized.retainAll(new HashSet<>(Project.loader().getViewOfInstrumentedClasses()));
    return initialized;
  }
}
