package hmx.fixes.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How large a pattern is with its counts written out, as its automaton has them. */
final class PatternSize {
  /** A class, an escape, a count with its bounds, or any other character. */
  private static final Pattern PART =
      Pattern.compile("(?s)\\[(?:\\\\.|[^]\\\\])*+]|\\\\.|\\{(\\d+),?(\\d*)}|.");

  private PatternSize() {}

  static double of(String regex) {
    Deque<Double> before = new ArrayDeque<>();
    double size = 0;
    double last = 0;
    for (Matcher part = PART.matcher(regex); part.find(); ) {
      if (part.group(1) != null) {
        double times = Double.parseDouble(part.group(part.group(2).isEmpty() ? 1 : 2));
        size += last * (times - 1);
        last *= times;
      } else if (part.group().equals("(")) {
        before.push(size);
        size = 0;
      } else if (part.group().equals(")") && !before.isEmpty()) {
        last = size;
        size += before.pop();
      } else {
        last = 1;
        size++;
      }
    }
    return size;
  }
}
