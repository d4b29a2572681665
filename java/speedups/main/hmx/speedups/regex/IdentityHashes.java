package hmx.speedups.regex;

import hmx.weave.At;
import hmx.weave.SpeedUp;

/**
 * Assertion generation looks for an identity hash in a text in one pass. It took the cube of the
 * length.
 */
@SpeedUp(id = "fast-addresses")
public final class IdentityHashes {
  /** How the host looks for an identity hash in a text. Only the middle decides. */
  static final String SLOW_ADDRESS = ".*[\\w+\\.]+@[abcdef\\d]+.*";

  @At.Constant(
      in = {"InspectorTraceObserver", "PrimitiveTraceObserver"},
      was = SLOW_ADDRESS)
  static final String ADDRESS = "[\\w+.]@[a-f\\d]";

  private IdentityHashes() {}
}
