package hmx.suites.facts;

import java.lang.reflect.Method;
import java.util.function.Predicate;

/** One assertion that holds at the end of a test. */
public final class Fact {
  /** When it is written, other than to kill a mutant. */
  enum Due {
    ALWAYS,
    IF_CHANGED,
    NEVER
  }

  /** The position of the variable that it is about. */
  final int subject;

  final Snippet code;
  private final Predicate<Run> check;
  Due due = Due.NEVER;

  /** The fact that declares the captor which this one reads, or null. */
  Fact premise;

  /** What the host's own assertion would call, if it can state the same. */
  Method getter;

  Fact(int subject, Snippet code, Predicate<Run> check) {
    this.subject = subject;
    this.code = code;
    this.check = check;
  }

  /** Whether its assertion would pass. */
  public boolean holdsIn(Run run) {
    try {
      return check.test(run);
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      return false;
    }
  }

  /** What it goes by across the host's class loaders. */
  public String key() {
    return code.toString();
  }
}
