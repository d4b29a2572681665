package hmx.subject;

import java.math.BigDecimal;
import java.net.URI;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.AbstractSet;
import java.util.Base64;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.regex.Pattern;

/**
 * A class that the class under test might call. It has the hooks, and none of the host's probes.
 */
public final class Checks {
  /** How often code of a {@link Touchy} has run. */
  private static int touches;

  private enum Colour {
    RED,
    GREEN
  }

  private static final class Touchy extends AbstractSet<String> {
    @Override
    public Iterator<String> iterator() {
      touches++;
      return Collections.emptyIterator();
    }

    @Override
    public int size() {
      return touches++;
    }

    @Override
    public boolean contains(Object element) {
      return false;
    }

    @Override
    public boolean equals(Object other) {
      return touches++ < 0;
    }

    @Override
    public int hashCode() {
      return touches++;
    }

    @Override
    public String toString() {
      return "" + touches++;
    }
  }

  private Checks() {}

  public static boolean numbers(String text) {
    int length = text.length();
    return length == 7
        || length * 5_000_000_000L > 70_000_000_000L
        || length / 2f < 0.25f
        || text.charAt(0) == 'q'
        || Character.isDigit(text.charAt(1))
        || new BigDecimal(length).compareTo(new BigDecimal("2.5")) == 0;
  }

  public static int switches(String text) {
    switch (text.length()) {
      case 40:
        return 1;
      case 41:
        return 2;
      default:
        break;
    }
    return switch (text) {
      case "get" -> 3;
      case "put" -> 4;
      default -> 5;
    };
  }

  public static boolean strings(String text) {
    return "a".equalsIgnoreCase(text)
        || text.startsWith("b")
        || text.endsWith("c")
        || text.indexOf('=') > 0
        || text.regionMatches(true, 0, "d", 0, 1)
        || new StringBuilder(text).indexOf("e") > 0
        || text.split(";").length > 4
        || new StringTokenizer(text, ",:").countTokens() > 4
        || Pattern.compile("[0-9]+").matcher(text).find();
  }

  public static boolean lookUps(String text) {
    return Set.of("one").contains(text)
        || Collections.unmodifiableMap(Map.of("two", 2)).get(text) != null
        || List.of(33).contains(text.length());
  }

  public static Object parsers(String text) {
    return switch (text) {
      case "int" -> Integer.parseInt(text);
      case "date" -> LocalDate.parse(text);
      case "own date" -> LocalDate.parse(text, DateTimeFormatter.ofPattern("dd/MM/yy"));
      case "a uri" -> URI.create(text);
      case "base 64" -> Base64.getDecoder().decode(text);
      case "day" -> DayOfWeek.valueOf(text);
      default -> Colour.valueOf(text);
    };
  }

  /** Runs {@code equals} once, and nothing else of the user's. */
  public static boolean touchy(String text) {
    Touchy touchy = new Touchy();
    touches = 0;
    return touchy.equals(text)
        || text.equals(touchy)
        || Collections.unmodifiableSet(touchy).contains(text)
        || touches == 77;
  }

  /** Makes nine thousand comparisons for each character, and then one more. */
  public static boolean loop(String text) {
    return text.chars().anyMatch(Checks::isHuge) || text.equals("last");
  }

  /** Takes twice as long for each character. */
  public static int fork(String text) {
    return text.isEmpty() ? 1 : fork(text.substring(1)) + fork(text.substring(1));
  }

  public static boolean huge(String text) {
    String huge = text.repeat(1000);
    boolean same = false;
    for (int i = 0; i < 100; i++) {
      same |= huge.equals(huge.substring(0, 2000 + i)) || huge.substring(0, 2000).equals("x" + i);
    }
    return same;
  }

  private static boolean isHuge(int unit) {
    int sum = 0;
    for (int i = 0; i < 9000; i++) {
      sum += unit;
    }
    return sum < 0;
  }
}
