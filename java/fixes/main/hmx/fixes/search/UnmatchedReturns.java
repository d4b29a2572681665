package hmx.fixes.search;

import hmx.weave.At;
import hmx.weave.Fix;
import java.util.Collection;

/**
 * After a constructor that calls another, the trace can throw {@code NoSuchElementException} into
 * the code under test, and a test expects it.
 */
@Fix(id = "unmatched-returns")
public final class UnmatchedReturns {
  private UnmatchedReturns() {}

  /** A line before {@code this(...)} ends the caller's entry, whose return then finds none. */
  @At.SkipIf(in = "ExecutionTraceImpl#exitMethod")
  public static boolean hasNoEntry(@At.Field Collection<?> stack) {
    return stack.isEmpty();
  }
}
