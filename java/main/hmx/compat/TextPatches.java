package hmx.compat;

import static hmx.patch.Rewrites.atCalls;
import static hmx.patch.Rewrites.code;
import static hmx.patch.Rewrites.replaceBody;

import hmx.patch.Host;
import hmx.patch.Patch;
import hmx.patch.Rewrite;
import java.util.Arrays;
import java.util.List;

/** Places where EvoSuite changes what the class under test does with text. */
final class TextPatches {
  private static final String STRING = "Ljava/lang/String;";
  private static final String LANG = "org/evosuite/shaded/org/apache/commons/lang3/";

  private TextPatches() {}

  static List<Patch> all() {
    return Arrays.asList(
        new Patch(
            "true-matches",
            "a pattern's verdict can be wrong during the search, and its groups cannot be read",
            Host::isGenerator,
            verdict("StringMatches", "text", STRING + STRING)
                .and(verdict("StringMatchRegex", "pattern", STRING + "Ljava/lang/CharSequence;"))
                .and(verdict("StringMatchRegex", "matcher", "Ljava/util/regex/Matcher;")),
            "org/evosuite/instrumentation/testability/StringHelper"),
        new Patch(
            "backslashes",
            "a string with a backslash is another one in the suite than in the search",
            Host::isGenerator,
            atCalls("", LANG + "StringEscapeUtils.unescapeJava", call -> code()),
            "org/evosuite/testcase/ConstantInliner"));
  }

  private static Rewrite verdict(String method, String hook, String parameters) {
    return replaceBody(
        method + "(" + parameters + ")", "hmx/compat/Matches." + hook + "(" + parameters + ")I");
  }
}
