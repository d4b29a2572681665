package hmx.e2e.fast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import hmx.e2e.support.Disk;
import hmx.e2e.support.EvoSuite;
import hmx.e2e.support.Generation;
import hmx.e2e.support.Host;
import hmx.e2e.support.Runs;
import hmx.e2e.support.Slow;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where the speed-ups start, and where they stand aside. */
class FastSwitchTest {
  @TempDir Path folder;

  @Slow
  @Test
  void theExtendedPresetBringsThemAndEachPhaseIsTimed() {
    List<String> phases =
        List.of("startup", "search", "minimization", "assertion", "check").stream()
            .map(phase -> "hmx_" + phase + "_seconds")
            .toList();
    Generation generation =
        Runs.brief(folder)
            .subject("subjects.Fraction", 8)
            .hmx()
            .toolOptions("-Xlog:class+load:file=loaded-%p.txt")
            .option("output_variables", "Coverage," + String.join(",", phases))
            .run();

    Runs.assertCrossed(generation);
    assertThat(Disk.filesIn(folder))
        .filteredOn(file -> file.getFileName().toString().startsWith("loaded-"))
        .anyMatch(file -> Disk.read(file).contains("hmx.speedups.trace.Recording"));
    assertThat(phases).allMatch(phase -> generation.statistic(phase) > 0);
  }

  @Slow
  @ParameterizedTest
  @CsvSource({"JAVAAGENT, true", "LAUNCHER, true", "LAUNCHER, false"})
  void theMasterLeavesItsCoreToTheSearch(EvoSuite.Via way, boolean isFast) {
    Generation generation =
        fast()
            .option("hmx_fast", isFast)
            .via(way)
            .with(command -> command.env("JAVA_TOOL_OPTIONS", ""))
            .jvmFlags("-XX:+PrintCompilation")
            .run();

    generation.outcome().assertSucceeded();
    assertThat(generation.output().contains("made not compilable on level 4")).isEqualTo(isFast);
  }

  @Test
  void defUseKeepsTheHostsTraceAndSaysSoOnce() {
    Generation generation = fast().option("criterion", "DEFUSE").run();

    assertThat(generation.output()).containsOnlyOnce("hmx_fast leaves the traces to EvoSuite");
    assertThat(generation.statistic("Coverage")).isGreaterThan(0);
  }

  @Test
  void anUnknownHostIsLeftAlone() {
    List<Host> others = Host.all().stream().filter(host -> !Releases.includes(host)).toList();
    assumeFalse(others.isEmpty(), "EVOSUITE_JARS names no development version");

    Generation generation = fast().host(others.get(0)).run();

    assertThat(generation.output()).containsOnlyOnce("hmx_fast stands aside");
    assertThat(generation.statistic("Coverage")).isGreaterThan(0);
  }

  private EvoSuite fast() {
    return Runs.brief(folder).subject("subjects.Fraction", 8).searchOnly().option("hmx_fast", true);
  }
}
