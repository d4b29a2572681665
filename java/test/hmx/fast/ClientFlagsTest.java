package hmx.fast;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClientFlagsTest {
  @ParameterizedTest
  @CsvSource({
    "-XX:+UseG1GC, GC",
    "-XX:-UseSerialGC, GC",
    "-XX:TieredStopAtLevel=4, Tiered",
    "-XX:-TieredCompilation, Tiered",
    "-Xint, Tiered",
    "-XX:ReservedCodeCacheSize=64m, CodeCache",
    "-XX:+DontCompileHugeMethods, Huge",
  })
  void aFlagOfTheUsersWins(String flag, String matter) {
    assertThat(ClientFlags.choose("-Xmx2g")).anyMatch(ours -> ours.contains(matter));
    assertThat(ClientFlags.choose("-Xmx2g " + flag))
        .isNotEmpty()
        .noneMatch(ours -> ours.contains(matter));
  }

  @Test
  void aFileOfFlagsMayHoldAnything() {
    assertThat(ClientFlags.choose("-Xmx2g @flags.txt")).isEmpty();
    assertThat(ClientFlags.choose("-XX:VMOptionsFile=flags.txt")).isEmpty();
  }
}
