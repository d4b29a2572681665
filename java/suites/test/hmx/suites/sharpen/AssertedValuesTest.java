package hmx.suites.sharpen;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AssertedValuesTest {
  @Test
  void whatTwoRunsDisagreeOnTellsNoMutantApart() {
    assertThat(AssertedValues.differ(AssertedValues.agreed(1, 1), 3)).isTrue();
    assertThat(AssertedValues.differ(AssertedValues.agreed(1, 2), 3)).isFalse();
    assertThat(AssertedValues.differ(AssertedValues.agreed("a.B@1f", "a.B@1f"), "")).isFalse();
  }

  @Test
  void realsDifferOnlyPastTheMarginOfAnAssertion() {
    assertThat(AssertedValues.differ(1.0, 1.0000001)).isFalse();
    assertThat(AssertedValues.differ(1.0, 1.001)).isTrue();
    assertThat(AssertedValues.differ(0.0, 1e-12)).isFalse();
    assertThat(AssertedValues.differ(1e-12, 1e-10)).isTrue();
    assertThat(AssertedValues.differ(2.220446049250313e-16, 0.0)).isFalse();
    assertThat(AssertedValues.differ(2e-4, 3e-4)).isTrue();
    assertThat(AssertedValues.differ(1.0, Double.NaN)).isTrue();
  }
}
