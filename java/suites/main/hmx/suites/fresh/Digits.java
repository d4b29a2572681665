package hmx.suites.fresh;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.Predicate;

/**
 * The text of a real as JDK 19 and later give it, from that of an older JDK. The JDK calls this
 * class, so it may use nothing else of ours.
 */
public final class Digits {
  private static final int FEWEST = 2;

  private Digits() {}

  public static String ofDouble(String text, double real) {
    return shortest(text, real, digits -> Double.parseDouble(digits) == Math.abs(real));
  }

  public static String ofFloat(String text, float real) {
    return shortest(text, real, digits -> Float.parseFloat(digits) == Math.abs(real));
  }

  private static String shortest(String text, double real, Predicate<String> readsBack) {
    if (text.indexOf('E') < 0) {
      return text;
    }
    BigDecimal exact = new BigDecimal(Math.abs(real));
    RoundingMode[] nearestFirst = {RoundingMode.HALF_EVEN, RoundingMode.DOWN, RoundingMode.UP};
    for (int length = FEWEST; ; length++) {
      for (RoundingMode mode : nearestFirst) {
        BigDecimal rounded = exact.round(new MathContext(length, mode)).stripTrailingZeros();
        if (readsBack.test(rounded.toString())) {
          return (real < 0 ? "-" : "") + scientific(rounded);
        }
      }
    }
  }

  private static String scientific(BigDecimal number) {
    String digits = number.unscaledValue().toString();
    String fraction = digits.length() == 1 ? "0" : digits.substring(1);
    return digits.charAt(0) + "." + fraction + "E" + (digits.length() - 1 - number.scale());
  }
}
