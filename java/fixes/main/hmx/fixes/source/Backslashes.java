package hmx.fixes.source;

import hmx.weave.At;
import hmx.weave.Fix;

/** A string with a backslash is another one in the suite than it was in the search. */
@Fix(id = "backslashes")
public final class Backslashes {
  private Backslashes() {}

  @At.Call(in = "ConstantInliner", to = "StringEscapeUtils#unescapeJava")
  public static String asItIs(String text) {
    return text;
  }
}
