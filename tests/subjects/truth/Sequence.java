package subjects.truth;

/** The enum singleton. */
public enum Sequence {
  INSTANCE;
  private int last;
  public int next() { return ++last; }
  public boolean fresh() { return last == 0; }
}
