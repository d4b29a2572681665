package hmx.suites.write;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A line of the new source. */
public final class Line {
  public static final int NEW = -1;

  static final int WIDTH = 110;
  static final String QUOTED = "\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)++'";

  private static final Pattern TOKEN = Pattern.compile(QUOTED + "|, | = | -> |[(){}]");
  private static final String HANGING = "    ";

  public final String text;

  /** The index of the host's line that it stands for, or {@link #NEW}. */
  public final int origin;

  Line(String text, int origin) {
    this.text = text;
    this.origin = origin;
  }

  Line(String text) {
    this(text, NEW);
  }

  /** A statement, broken where it is least deep in brackets. */
  static List<Line> wrapped(String indent, String code, int origin) {
    List<Line> lines = new ArrayList<>();
    String margin = indent;
    String rest = code;
    for (int end; (end = breakIn(rest, WIDTH - margin.length())) > 0; margin = indent + HANGING) {
      lines.add(new Line(margin + rest.substring(0, end).trim(), origin));
      rest = rest.substring(end);
    }
    lines.add(new Line(margin + rest, origin));
    return lines;
  }

  private static int breakIn(String code, int room) {
    int best = 0;
    int least = Integer.MAX_VALUE;
    int depth = 0;
    for (Matcher token = TOKEN.matcher(code); code.length() > room && token.find(); ) {
      String text = token.group();
      depth += text.matches("[({]") ? 1 : text.matches("[)}]") ? -1 : 0;
      boolean isBreak =
          text.endsWith(" ") || (text.equals(")") && code.startsWith(".then", token.end()));
      int rank = text.equals(" -> ") ? depth + 1 : depth;
      if (isBreak && (best == 0 || (token.end() <= room && rank <= least))) {
        best = token.end();
        least = rank;
      }
    }
    return best;
  }
}
