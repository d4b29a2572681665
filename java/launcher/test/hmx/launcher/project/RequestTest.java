package hmx.launcher.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hmx.launcher.LaunchException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestTest {
  @Test
  void aPatternMayLeaveOutThePackage() throws Exception {
    Request request = new Request(List.of("--classes=*Service,shop.model.*", "--except", "Old*"));

    assertThat(List.of("a.PayService", "shop.model.a.B", "a.OldService", "shop.Cart", "Services"))
        .filteredOn(request::chooses)
        .containsExactly("a.PayService", "shop.model.a.B");
  }

  @Test
  void eachClassIsInOneShareThatNeverChanges() throws Exception {
    Request first = new Request(List.of("--shard", "1/2"));
    Request second = new Request(List.of("--shard", "2/2"));

    for (int i = 0; i < 50; i++) {
      assertThat(first.isInShard("a.B" + i)).isNotEqualTo(second.isInShard("a.B" + i));
    }
    // The CRC-32 of these digits is the standard's check value, 0xCBF43926.
    assertThat(first.isInShard("123456789")).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "--minutes 0, above 0",
    "--minutes ten, not 'ten'",
    "--jobs, whole number",
    "--shard 0/4, count from 1",
    "--classes --accept, a pattern",
    "--acept, does not take '--acept'",
    "-Dtest_dir=x, sets test_dir by itself",
    "-Dmulti_level_crossover=false, by itself",
    "/no/such/folder, is no folder"
  })
  void aBadWordIsNamed(String words, String message) {
    assertThatThrownBy(() -> new Request(List.of(words.split(" "))))
        .isInstanceOf(LaunchException.class)
        .hasMessageContaining(message);
  }
}
