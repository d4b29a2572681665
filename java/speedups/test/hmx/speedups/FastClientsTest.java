package hmx.speedups;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FastClientsTest {
  @ParameterizedTest
  @CsvSource({
    ",,, false",
    "true,,, true",
    "true, paper,, false",
    "true, paper, true, true",
    "true, extended, false, false",
    "false, extended, auto, false",
    ",, true, true",
  })
  void onlyTheExtendedPresetIsFastUnasked(String flag, String preset, String fast, boolean on) {
    Map<String, String> given = new HashMap<>();
    given.put("multi_level_crossover", flag);
    given.put("hmx_preset", preset);
    given.put("hmx_fast", fast);
    given.values().removeIf(value -> value == null);

    assertThat(FastClients.isOn(given)).isEqualTo(on);
  }
}
