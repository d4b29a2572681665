package hmx.suites.fresh;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class DigitsTest {
  @Test
  void givesWhatNewerJdksGive() {
    assertThat(Digits.ofFloat("-6.0999997E9", -6.1e9f)).isEqualTo("-6.1E9");
    assertThat(Digits.ofDouble("1.9999999999999998E23", 2e23)).isEqualTo("2.0E23");
    assertThat(Digits.ofDouble("1.0E-323", 2 * Double.MIN_VALUE)).isEqualTo("9.9E-324");
    assertThat(Digits.ofDouble("NaN", Double.NaN)).isEqualTo("NaN");
  }

  @Test
  void readsBackAndIsNoLongerThanThisJdksText() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      float real = Float.intBitsToFloat(random.nextInt());
      String text = Digits.ofFloat(Float.toString(real), real);

      assertThat(Float.valueOf(text)).isEqualTo(Float.valueOf(real));
      assertThat(text.length()).isLessThanOrEqualTo(Float.toString(real).length());
    }
  }
}
