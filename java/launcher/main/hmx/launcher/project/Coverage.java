package hmx.launcher.project;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** EvoSuite's branch goals that the user's tests cover, and that they cover with the suite. */
final class Coverage {
  private static final Pattern GAIN =
      Pattern.compile(
          "of (\\d{1,9}) branch goals the existing tests cover (\\d{1,9}), and with this suite"
              + " (\\d{1,9})");

  private static final Pattern ALONE =
      Pattern.compile(
          "criterion BRANCH: .*\\R.*number of goals: (\\d{1,9})\\R.*covered goals: (\\d{1,9})");

  final int goals;
  final int before;
  final int after;

  private Coverage(String goals, String before, String after) {
    this.goals = Integer.parseInt(goals);
    this.before = Integer.parseInt(before);
    this.after = Integer.parseInt(after);
  }

  /** Of a run's log, or of what {@link #toString} gave. Null if it has none. */
  static Coverage in(String text) {
    Matcher gain = GAIN.matcher(text);
    Matcher alone = ALONE.matcher(text);
    if (gain.find()) {
      return new Coverage(gain.group(1), gain.group(2), gain.group(3));
    }
    return alone.find() ? new Coverage(alone.group(1), "0", alone.group(2)) : null;
  }

  /** Rounded down, so that 100% means all. */
  static String percent(int covered, int goals) {
    return (goals == 0 ? 100 : 100L * covered / goals) + "%";
  }

  @Override
  public String toString() {
    return "of "
        + goals
        + " branch goals the existing tests cover "
        + before
        + ", and with this suite "
        + after;
  }
}
