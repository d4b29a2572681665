package hmx.fast.regex;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.RegExp;
import dk.brics.automaton.State;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.evosuite.utils.RegexDistanceUtils;

/** Stands in for the host's questions about a pattern, and does a pattern's share of them once. */
public final class Automata {
  private static final Field ORDERS = orders();
  private static final Map<String, EditTable> TABLES = new ConcurrentHashMap<>();
  private static final Map<String, String[]> EXAMPLES = new ConcurrentHashMap<>();

  private Automata() {}

  public static int distance(String text, String regex) {
    // The host has no automaton for a word boundary.
    return regex.contains("\\b")
        ? RegexDistanceUtils.getStandardDistance(text, regex)
        : kept(TABLES, regex, Automata::table).distance(text);
  }

  public static String hit(String regex) {
    return kept(EXAMPLES, regex, Automata::examples)[0];
  }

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

  @SuppressWarnings("unchecked") // The host declares it so.
  private static EditTable table(String regex) {
    RegexDistanceUtils.getRegexAutomaton(regex);
    try {
      return new EditTable(((Map<String, List<State>>) ORDERS.get(null)).get(regex));
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Field orders() {
    try {
      Field field = RegexDistanceUtils.class.getDeclaredField("regexStateCache");
      field.setAccessible(true);
      return field;
    } catch (NoSuchFieldException e) {
      throw new IllegalStateException(e);
    }
  }
}
