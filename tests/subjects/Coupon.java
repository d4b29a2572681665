package subjects;

import java.util.List;

/** An ordinary class with a collaborator. */
public class Coupon {
  public interface Rates {
    int percent(String code);
  }

  private final Rates rates;

  public Coupon(Rates rates) {
    this.rates = rates;
  }

  public int price(String code, int cents) {
    if (code == null || code.isEmpty()) throw new IllegalArgumentException("no code");
    if (code.startsWith("VIP-") && cents > 500) return cents / 2;
    int percent = rates.percent(code);
    return percent > 50 ? 0 : cents - cents * percent / 100;
  }

  public static long longOnes(List<String> codes) {
    return codes.stream().filter(code -> code.length() > 3).count();
  }

  public boolean expired(long at) {
    return System.currentTimeMillis() > at;
  }
}
