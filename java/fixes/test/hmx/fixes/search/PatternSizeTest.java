package hmx.fixes.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PatternSizeTest {
  @Test
  void nestedCountsMultiply() {
    assertThat(PatternSize.of("x([a-z]{1,63}\\.){1,125}y")).isEqualTo(2 + 64 * 125);
    assertThat(PatternSize.of("a{3}b{2,}")).isEqualTo(5);
  }

  @Test
  void bracesAndBracketsThatAreTextCountAsText() {
    assertThat(PatternSize.of("[{9}(\\]]\\{9}")).isEqualTo(4);
  }
}
