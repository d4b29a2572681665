package subjects.java17.shop;

public abstract class Discount {
  protected abstract int percent();
  public int apply(int cents) {
    if (cents < 0) throw new IllegalArgumentException("negative");
    return percent() > 50 ? cents / 2 : cents - cents * percent() / 100;
  }
}
