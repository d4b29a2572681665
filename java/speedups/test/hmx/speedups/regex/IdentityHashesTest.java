package hmx.speedups.regex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class IdentityHashesTest {
  private static final String LETTERS = "az7_+.@@ \n-";

  @Test
  void theShortPatternIsFoundWhereTheHostsIs() {
    Pattern hosts = Pattern.compile(IdentityHashes.SLOW_ADDRESS, Pattern.MULTILINE);
    Pattern ours = Pattern.compile(IdentityHashes.ADDRESS, Pattern.MULTILINE);
    Random random = new Random(1);
    int found = 0;
    for (int i = 0; i < 5000; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(i % 12, 0, LETTERS.length()).forEach(each -> text.append(LETTERS.charAt(each)));
      boolean isAddress = hosts.matcher(text).find();
      assertThat(ours.matcher(text).find()).as("%s", text).isEqualTo(isAddress);
      found += isAddress ? 1 : 0;
    }
    assertThat(found).isBetween(100, 4900);
  }
}
