package shop;

/** How much to order. */
public class Stock {
  public int reorder(int onHand, int minimum) {
    return onHand < minimum ? 2 * minimum - onHand : 0;
  }
}
