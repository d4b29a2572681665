package hmx.speedups;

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
    "-XX:+DontCompileHugeMethods, HugeMethods",
    "-XX:+ShrinkHeapInSteps, Shrink",
  })
  void aFlagOfTheUsersWins(String flag, String matter) {
    assertThat(ClientFlags.choose("-Xmx2g", 30, 1)).anyMatch(ours -> ours.contains(matter));
    assertThat(ClientFlags.choose("-Xmx2g " + flag, 30, 1))
        .isNotEmpty()
        .noneMatch(ours -> ours.contains(matter));
  }

  @ParameterizedTest
  @CsvSource({
    "30, 1, false",
    "120, 1, false",
    "300, 1, true",
    "30, 2, true",
    "5, 8, false",
    "0, 8, false"
  })
  void theOptimizingCompilerRunsWhereItPays(long seconds, int cores, boolean optimizes) {
    assertThat(ClientFlags.choose("", seconds, cores).contains("-XX:TieredStopAtLevel=1"))
        .isNotEqualTo(optimizes);
  }

  @ParameterizedTest
  @CsvSource({"30, 2, true", "300, 2, false", "5, 2, false", "30, 1, false"})
  void aClientIsToldIfThatRestsOnASpareCore(long seconds, int cores, boolean told) {
    assertThat(ClientFlags.choose("", seconds, cores).contains("-Dhmx.needsSpareCore=true"))
        .isEqualTo(told);
  }

  @Test
  void theUsersChoiceOfPagesWins() {
    assertThat(ClientFlags.choose("-XX:-UseTransparentHugePages", 30, 1))
        .noneMatch(ours -> ours.contains("Pages"));
  }

  @Test
  void aFileOfFlagsMayHoldAnything() {
    assertThat(ClientFlags.choose("-Xmx2g @flags.txt", 30, 1)).isEmpty();
    assertThat(ClientFlags.choose("-XX:VMOptionsFile=flags.txt", 30, 1)).isEmpty();
  }
}
