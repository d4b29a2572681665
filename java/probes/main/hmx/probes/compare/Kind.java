package hmx.probes.compare;

/** What a hook sees. The first eight are the relations of the wire form, in their order. */
enum Kind {
  EQUAL,
  STARTS_WITH,
  ENDS_WITH,
  CONTAINS,
  /** The other side is a pattern. */
  SPLIT,
  /** The other side lists the characters that end a field. */
  DELIMITED,
  MATCHES,
  /** The other side names a format that the operator knows. */
  PARSED,
  /** The subject is a key, and the other side a set, a list or a map. */
  KEY,
  /** The other side is an enum's class. */
  CONSTANT,
  /** The other side lists the cases of a switch, each followed by a NUL. */
  CASE,
  /** The other side is a date's formatter. */
  FORMATTED,
  WHOLE_NUMBERS,
  REAL_NUMBERS;

  static final Kind[] ALL = values();

  /** Whether a call is hooked only if its subject is declared as text. */
  boolean needsText() {
    return this != EQUAL && this != KEY;
  }
}
