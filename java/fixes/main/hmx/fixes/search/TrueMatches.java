package hmx.fixes.search;

import hmx.weave.At;
import hmx.weave.Fields;
import hmx.weave.Fix;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evosuite.Properties;
import org.evosuite.instrumentation.testability.BooleanHelper;
import org.evosuite.seeding.ConstantPoolManager;

/**
 * During the search a pattern's verdict can be wrong, and a matcher's groups cannot be read. A
 * pattern with large counts stalls it.
 *
 * <p>Stands in for {@code matches} in the class under test. EvoSuite asks an automaton that reads
 * another dialect and knows no flags, and never runs the matcher, whose groups then throw. Here
 * Java gives the verdict, and the automaton only says how far off a miss is.
 */
@Fix(id = "true-matches")
@SuppressWarnings("deprecation") // Every host still measures its distances with RegexDistance.
public final class TrueMatches {
  /** The automaton of a larger pattern, as for an e-mail address, may never be finished. */
  private static final int LARGEST = 500;

  private static final Map<String, Double> SIZES = new ConcurrentHashMap<>();

  private TrueMatches() {}

  @At.Body(in = "StringHelper#StringMatches")
  public static int text(String text, String regex) {
    return score(text.matches(regex), regex, text);
  }

  @At.Body(in = "StringHelper#StringMatchRegex(String, CharSequence)")
  public static int pattern(String regex, CharSequence text) {
    return score(Pattern.matches(regex, text), regex, text);
  }

  @At.Body(in = "StringHelper#StringMatchRegex(Matcher)")
  public static int matcher(Matcher matcher) {
    boolean matches = matcher.matches();
    return score(matches, matcher.pattern().pattern(), matches ? "" : textOf(matcher));
  }

  /** Positive for a match, and otherwise the negated distance, as EvoSuite's branches expect. */
  private static int score(boolean matches, String regex, CharSequence text) {
    if (regex.indexOf('{') >= 0 && SIZES.computeIfAbsent(regex, PatternSize::of) > LARGEST) {
      return matches ? BooleanHelper.K : -1;
    }
    int distance = 1;
    try {
      if (Properties.DYNAMIC_POOL > 0) {
        ConstantPoolManager.getInstance()
            .addDynamicConstant(
                matches
                    ? org.evosuite.instrumentation.RegexDistance.getNonMatchingRegexInstance(regex)
                    : org.evosuite.instrumentation.RegexDistance.getRegexInstance(regex));
      }
      if (!matches && text instanceof String) {
        distance =
            Math.max(
                1, org.evosuite.instrumentation.RegexDistance.getDistance((String) text, regex));
      }
    } catch (RuntimeException | StackOverflowError e) {
      // The automaton cannot read this pattern, so every miss is as far off as any other.
      distance = 1;
    }
    return matches ? BooleanHelper.K : -distance;
  }

  /** Null if the JDK does not tell. A matcher has no accessor for it. */
  private static CharSequence textOf(Matcher matcher) {
    try {
      return Fields.get(Matcher.class, "text", matcher);
    } catch (RuntimeException e) {
      return null;
    }
  }
}
