package hmx.speedups.regex;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.RegExp;
import dk.brics.automaton.State;
import hmx.weave.At;
import hmx.weave.Fields;
import hmx.weave.SpeedUp;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.evosuite.utils.RegexDistanceUtils;

/**
 * A text's distance to a pattern takes two rows of numbers, and a pattern's examples are found
 * once.
 */
@SpeedUp(id = "fast-regex-distances")
public final class Automata {
  private static final Field ORDERS = Fields.of(RegexDistanceUtils.class, "regexStateCache");
  private static final Map<String, EditTable> TABLES = new ConcurrentHashMap<>();
  private static final Map<String, String[]> EXAMPLES = new ConcurrentHashMap<>();

  private Automata() {}

  @At.Call(in = "instrumentation.RegexDistance", to = "RegexDistanceUtils#getStandardDistance")
  public static int distance(String text, String regex) {
    // The host has no automaton for a word boundary.
    return regex.contains("\\b")
        ? RegexDistanceUtils.getStandardDistance(text, regex)
        : kept(TABLES, regex, Automata::table).distance(text);
  }

  @At.Call(in = "instrumentation.RegexDistance", to = "RegexDistanceUtils#getRegexInstance")
  public static String hit(String regex) {
    return kept(EXAMPLES, regex, Automata::examples)[0];
  }

  @At.Call(
      in = "instrumentation.RegexDistance",
      to = "RegexDistanceUtils#getNonMatchingRegexInstance")
  public static String miss(String regex) {
    return kept(EXAMPLES, regex, Automata::examples)[1];
  }

  /** The host would also put the states in order, which only a distance needs. */
  private static String[] examples(String regex) {
    Automaton automaton =
        new RegExp(RegexDistanceUtils.expandRegex(regex), RegExp.NONE).toAutomaton();
    automaton.expandSingleton();
    return new String[] {automaton.getShortestExample(true), automaton.getShortestExample(false)};
  }

  /** Holds no lock while it works, since a test that timed out may never finish. */
  private static <T> T kept(Map<String, T> known, String regex, Function<String, T> work) {
    T answer = known.get(regex);
    if (answer == null) {
      answer = work.apply(regex);
      known.put(regex, answer);
    }
    return answer;
  }

  private static EditTable table(String regex) {
    RegexDistanceUtils.getRegexAutomaton(regex);
    return new EditTable(Fields.<Map<String, List<State>>>get(ORDERS, null).get(regex));
  }
}
