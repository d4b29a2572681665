package bank;

public class Fees {
  public static int of(int cents) {
    return cents >= 1000 ? 0 : 25;
  }
}
