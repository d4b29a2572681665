package hmx.suites.confirm;

import java.util.Objects;

/** Something that is wrong with a suite, at a line or in a test. */
final class Flaw {
  /** Each is worded to follow "tests that". */
  enum Kind {
    UNCOMPILABLE("did not compile"),
    FAILING("failed"),
    ENDLESS("ended only by the loop limit"),
    FATAL("crashed or hung the JVM"),
    STRAYING("used files outside a temporary folder"),
    UNSAFE("could harm a machine"),
    SPOILING("left static state to others"),
    LOCAL("depend on the locale"),
    HOSTED("need EvoSuite's runtime");

    final String words;

    Kind(String words) {
      this.words = words;
    }
  }

  final Kind kind;
  final String suite;

  /** Null if only the line is known, or if the whole suite is at fault. */
  final String method;

  /** 0 if unknown. */
  final int line;

  final String cause;

  Flaw(Kind kind, String suite, String method, int line, String cause) {
    this.kind = kind;
    this.suite = suite;
    this.method = method;
    this.line = line;
    this.cause = cause;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Flaw
        && Objects.equals(suite, ((Flaw) other).suite)
        && Objects.equals(method, ((Flaw) other).method)
        && line == ((Flaw) other).line;
  }

  @Override
  public int hashCode() {
    return Objects.hash(suite, method, line);
  }
}
