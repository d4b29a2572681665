package subjects.truth;

/** The first constructor runs a line before its call of the second, where EvoSuite sees no entry. */
public class Delegating {
  private final int size;

  private Delegating(int size) {
    this(size, new StringBuilder());
  }

  private Delegating(int size, StringBuilder log) {
    this.size = size;
  }

  public static Delegating of(int size) {
    return new Delegating(size);
  }

  public boolean exceeds(Delegating other) {
    return other != null && other != this && size > other.size;
  }
}
