package hmx.suites.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class WordingTest {
  @Test
  void aNameTakesOnlyPlainLettersAndDigitsOfAText() {
    assertThat(Words.camel("not your \u00f6rder */ 7")).isEqualTo("NotYourRder7");
    assertThat(Words.lowerFirst("URLParser")).isEqualTo("urlParser");
  }

  @Test
  void aTextNamesATestOnlyIfItIsMadeOfWords() {
    assertThat(Outcome.describe(Syntax.expression("\"owners/find\""))).isEqualTo("OwnersFind");
    assertThat(Outcome.describe(Syntax.expression("\"US-ASCII\""))).isEqualTo("UsAscii");
    assertThat(Outcome.describe(Syntax.expression("\"a-b/c.d\""))).isEmpty();
  }

  @Test
  void aLongLineBreaksOutsideItsTextsAndKeepsItsOrigin() {
    String text = "\"" + "a, b = c".repeat(10) + "\"";

    List<Line> lines = Line.wrapped("  ", "check(wrap(1, 2), " + text + ", theThirdArgument);", 5);

    assertThat(lines)
        .extracting(line -> line.text)
        .containsExactly("  check(wrap(1, 2), " + text + ",", "      theThirdArgument);");
    assertThat(lines).allMatch(line -> line.origin == 5);
  }
}
