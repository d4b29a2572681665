package shop;

/** What an order earns. */
public class Points {
  public int earned(int cents, boolean member) {
    return member ? cents / 50 : cents / 100;
  }
}
