package hmx.e2e;

import static hmx.e2e.support.Runs.assertCrossed;
import static org.assertj.core.api.Assertions.assertThat;

import hmx.e2e.support.Disk;
import hmx.e2e.support.EvoSuite;
import hmx.e2e.support.Generation;
import hmx.e2e.support.Host;
import hmx.e2e.support.Jdk;
import hmx.e2e.support.OnEveryHost;
import hmx.e2e.support.Runs;
import hmx.e2e.support.Slow;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The extended preset meets conditions on data, and leaves no trace of how. */
class ComparisonsTest {
  private static final Pattern OPENED = Pattern.compile("assertEquals\\(\"open \\w+\"");

  @TempDir Path folder;

  @Slow
  @OnEveryHost
  void opensGatesInASuiteThatPasses(Host host) {
    assertOpensMost("Gates", host);
  }

  @Test
  @Slow
  void opensGatesOfOtherShapes() {
    assertOpensMost("Locks", Host.central());
  }

  @Test
  void eachClassOfARunInOneJvmHasItsComparisons() {
    Path classes = folder.resolve("classes");
    for (String name : List.of("First", "Second")) {
      String source =
          "package shop; public class %s { public static int of(String key) { return"
              + " key.indexOf(new String(new char[] {'q', 'z', '#', '7'})) >= 0 ? 71 : 0; } }";
      Path file = Disk.write(folder.resolve(name + ".java"), source.formatted(name));
      Jdk.current().compile(List.of(file), classes, "--release", 8);
    }

    Runs.brief(folder)
        .hmx()
        .args("-prefix", "shop", "-projectCP", classes, "-seed", 1)
        .option("search_budget", 15)
        .option("client_on_thread", true)
        .option("junit_check", false)
        .run()
        .outcome()
        .assertSucceeded();

    assertThat(List.of("First", "Second"))
        .allMatch(
            name ->
                Disk.read(folder.resolve("evosuite-tests/shop/" + name + "_ESTest.java"))
                    .contains("qz#7"));
  }

  @Slow
  @ParameterizedTest
  @CsvSource({"false, extended, false", "true, paper, false", "true, extended, true"})
  void onlyTheExtendedPresetRecords(boolean flag, String preset, boolean records) {
    Path log = folder.resolve("classes-%p.log");
    Runs.search(folder)
        .overTests()
        .toolOptions("-Xlog:class+load:file=" + log)
        .option("search_budget", 2)
        .option("multi_level_crossover", flag)
        .option("hmx_preset", preset)
        .run()
        .outcome()
        .assertSucceeded();

    String loaded =
        Disk.filesIn(folder).stream()
            .filter(file -> file.toString().endsWith(".log"))
            .map(Disk::read)
            .reduce("", String::concat);
    assertThat(loaded).contains("subjects.Fraction");
    assertThat(loaded.contains("hmx.probes.compare.Recorder")).isEqualTo(records);
    assertThat(loaded.contains("hmx.probes.observe.Probes")).isEqualTo(records);
  }

  /** With the flag off, since these are cures of the host. */
  @Slow
  @OnEveryHost
  void patternsAndBackslashesMeanInTheSuiteWhatTheyDidInTheSearch(Host host) {
    Generation generation =
        Runs.brief(folder)
            .host(host)
            .subject("subjects.Escapes", 8)
            .overTests()
            .args("-seed", 1)
            .option("search_budget", 40)
            .run();

    assertThat(generation.suite().source())
        .contains("assertEquals(\"open path\"", "assertEquals(\"open group\"");
    generation.suite().assertPasses();
  }

  private void assertOpensMost(String subject, Host host) {
    EvoSuite run =
        Runs.brief(folder)
            .host(host)
            .subject("subjects.java11." + subject, 11)
            .overTests()
            .hmx()
            .args("-seed", 1)
            .option("search_budget", 200)
            .option("chromosome_length", 40)
            .option("functional_mocking_percent", 0)
            .option("reflection_start_percent", 0)
            .option("assertion_strategy", "ALL")
            .option("timeout", 3000);

    Generation generation = assertCrossed(run.run());

    String source = generation.suite().source();
    assertThat(OPENED.matcher(source).results().map(MatchResult::group).distinct())
        .hasSizeGreaterThanOrEqualTo(12);
    assertThat(source).doesNotContain("hmx", "Recorder");
    generation.suite().assertPasses();
  }
}
