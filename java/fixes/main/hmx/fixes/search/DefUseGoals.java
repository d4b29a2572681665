package hmx.fixes.search;

import hmx.weave.At;
import hmx.weave.Fix;

/** {@code DEFUSE} ends in a {@code NullPointerException} when the master reads a goal. */
@Fix(id = "def-use-goals")
public final class DefUseGoals {
  private DefUseGoals() {}

  /** The master's copy of a goal may name a definition that only the client has found. */
  @At.SkipIf(in = "DefUseCoverageTestFitness#initRegularDefUse|initParameterUse", expect = 2)
  public static boolean isUnknown(Object instruction) {
    return instruction == null;
  }
}
