package hmx.fixes.search;

import hmx.weave.At;
import hmx.weave.Fix;

/**
 * {@code STRONGMUTATION} counts an infected mutant as killed whenever neither run throws, and not
 * when the mutant alone does. So its figure is close to that of weak mutation.
 */
@Fix(id = "strong-mutation")
public final class StrongMutation {
  private StrongMutation() {}

  @At.AfterCall(
      in = "StrongMutationTestFitness#getMutationResult",
      to = "ExecutionResult#noThrownExceptions")
  public static boolean threw(boolean returned) {
    return !returned;
  }
}
