package hmx.suites.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns text into parts of Java names. Only ASCII letters and digits are taken. */
final class Words {
  private static final Pattern WORD = Pattern.compile("[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\\d+");
  private static final Pattern CAPITALS = Pattern.compile("[A-Z]+(?![a-z])|.?");

  private Words() {}

  static List<String> in(String text) {
    List<String> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      words.add(word.group().toLowerCase(Locale.ROOT));
    }
    return words;
  }

  /** As in {@code TooManyOrders}. */
  static String joined(List<String> words) {
    StringBuilder name = new StringBuilder();
    for (String word : words) {
      name.append(word.substring(0, 1).toUpperCase(Locale.ROOT)).append(word.substring(1));
    }
    return name.toString();
  }

  static String camel(String text) {
    return joined(in(text));
  }

  /** {@code URLParser} gives {@code urlParser}. */
  static String lowerFirst(String name) {
    Matcher start = CAPITALS.matcher(name);
    return start.lookingAt()
        ? start.group().toLowerCase(Locale.ROOT) + name.substring(start.end())
        : name;
  }

  /** {@code getName} and {@code isEmpty} give {@code Name} and {@code Empty}. */
  static String property(String method) {
    return camel(method.replaceFirst("^(get|is)(?=[A-Z])", ""));
  }
}
