package hmx.suites.sharpen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class AssertedValuesTest {
  @Test
  void whatTwoRunsDisagreeOnTellsNoMutantApart() {
    assertThat(AssertedValues.differ(AssertedValues.agreed(1, 1, 9), 3)).isTrue();
    assertThat(AssertedValues.differ(AssertedValues.agreed(1, 2, 9), 3)).isFalse();
    assertThat(AssertedValues.differ(AssertedValues.agreed("a.B@1f", "a.B@1f", 9), "")).isFalse();
  }

  @Test
  void realsDifferOnlyPastTheMarginOfAnAssertion() {
    assertThat(AssertedValues.differ(1.0, 1.001)).isFalse();
    assertThat(AssertedValues.differ(1.0, 1.1)).isTrue();
    assertThat(AssertedValues.differ(1.0, Double.NaN)).isTrue();
  }

  @Test
  void aListHasATextOnlyIfItsElementsDo() {
    assertThat(Texts.of(List.class, List.of(Set.of(1)))).isNotNull();
    assertThat(Texts.of(List.class, List.of(Set.of(1, 2)))).isNull();
    assertThat(Texts.of(List.class, List.of(new Object()))).isNull();
  }
}
