package hmx.launcher.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What became of one class. */
final class Row {
  final Target target;
  final State state;

  /** Why it has no tests, or what is wrong. It may be empty. */
  final String reason;

  /** A line for each test that fails. */
  final List<String> failures = new ArrayList<>();

  /** Null if nothing was measured. */
  Coverage coverage;

  int tests;

  /** Their names, in lower case, are part of the CSV file's format. */
  enum State {
    WRITTEN,
    UNCHANGED,
    NONE,
    SKIPPED,
    EDITED,
    REGRESSED,
    FAILED,
    WAITING;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  Row(Target target, State state, String reason) {
    this.target = target;
    this.state = state;
    this.reason = reason;
  }

  Row with(Coverage measured, int count) {
    coverage = measured;
    tests = count;
    return this;
  }
}
