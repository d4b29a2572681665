package hmx.suites.facts;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SpellingTest {
  @Test
  void amountsAndDatesAreSpelledByValue() {
    assertThat(Values.literal(new BigDecimal("9.70")))
        .hasToString("new java.math.BigDecimal(\"9.70\")");
    assertThat(Values.literal(LocalDate.of(2020, 1, 2)))
        .hasToString("java.time.LocalDate.parse(\"2020-01-02\")");
  }

  @Test
  void whatVariesOrCannotBeReadHasNoLiteral() {
    assertThat(List.of("a.B@1f", "x".repeat(201), BigDecimal.TEN.pow(100), new Object()))
        .allMatch(value -> Values.literal(value) == null);
  }

  @Test
  void answersArePartedOnlyAtTheirOwnCommas() {
    assertThat(Stub.split("\"a\\\", (b\", ',', (Map<A, B>) null, (-1)"))
        .containsExactly("\"a\\\", (b\"", "','", "(Map<A, B>) null", "(-1)");
  }

  @Test
  void aListHasATextOnlyIfItsElementsDo() {
    assertThat(Texts.of(List.class, List.of(Set.of(1)))).isNotNull();
    assertThat(Texts.of(List.class, List.of(Set.of(1, 2)))).isNull();
    assertThat(Texts.of(List.class, List.of(new Object()))).isNull();
  }
}
