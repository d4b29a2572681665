package subjects.truth;

public abstract class Closed {
  private Closed() {}

  int sign(int n) { return n < 0 ? -1 : 1; }
}
