package subjects.truth;

/** Its helper asserts what most arguments are not. One branch keeps the search going. */
public final class Spans {
  private Spans() {}

  public static String unit() {
    return "metre";
  }

  public static String describe(int length) {
    return Span.checked(length) > 50 && 2 * length != 1 ? "long" : "short";
  }
}

final class Span {
  private Span() {}

  static int checked(int length) {
    assert length == 7 || length == 70;
    return length;
  }
}
