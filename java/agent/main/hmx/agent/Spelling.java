package hmx.agent;

/** Finds the option behind a typing mistake. */
final class Spelling {
  private static final int MOST_MISTAKES = 2;

  private Spelling() {}

  /** The option within two edits of the key, or null. */
  static Option nearest(String key) {
    for (Option option : Option.values()) {
      if (within(key, 0, option.key(), 0, MOST_MISTAKES)) {
        return option;
      }
    }
    return null;
  }

  private static boolean within(String a, int i, String b, int j, int edits) {
    if (edits < 0) {
      return false;
    }
    if (i == a.length() || j == b.length()) {
      return a.length() - i + b.length() - j <= edits;
    }
    if (a.charAt(i) == b.charAt(j)) {
      return within(a, i + 1, b, j + 1, edits);
    }
    return within(a, i + 1, b, j + 1, edits - 1)
        || within(a, i + 1, b, j, edits - 1)
        || within(a, i, b, j + 1, edits - 1);
  }
}
