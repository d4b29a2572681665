package hmx.e2e.fast;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import hmx.e2e.support.Disk;
import hmx.e2e.support.EvoSuite;
import hmx.e2e.support.Generation;
import hmx.e2e.support.Host;
import hmx.e2e.support.Runs;
import hmx.e2e.support.Slow;
import hmx.e2e.support.Subject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** One seed and a count budget give one result, with the speed-ups and without. */
class SameSearchTest {
  private static final String SEARCH =
      "Coverage,Covered_Goals,Statements_Executed,Tests_Executed,Generations,Size,Length";

  @TempDir Path folder;

  static List<Arguments> searches() {
    List<Arguments> searches = new ArrayList<>();
    for (Host host : Releases.all()) {
      searches.add(Arguments.of(host, "MOSA"));
      searches.add(Arguments.of(host, "MONOTONIC_GA"));
      if (!host.version().equals("1.0.6")) {
        searches.add(Arguments.of(host, "DYNAMOSA"));
      }
    }
    return searches;
  }

  @Slow
  @ParameterizedTest(name = "{1} on {0}")
  @MethodSource("searches")
  void underEveryDefaultCriterionAndThroughEveryPhase(Host host, String algorithm) {
    Generation fast =
        assertSame(
            host,
            run ->
                run.subject("subjects.fast.Workshop", 8)
                    .args(algorithm.equals("MONOTONIC_GA") ? "-generateSuite" : "-generateMOSuite")
                    .option("algorithm", algorithm)
                    .option("criterion", null)
                    .option("search_budget", 5)
                    .option("max_loop_iterations", 300)
                    .option("output_variables", SEARCH + ",MutationScore,NumUnstableTests"));

    assertThat(fast.statistic("Coverage")).isGreaterThan(0.4);
    assertThat(fast.statistic("MutationScore")).isGreaterThan(0.1);
    assertThat(fast.statistic("NumUnstableTests")).isGreaterThan(0);
    assertThat(fast.suite().source()).contains("assert").doesNotContain("fickle");
  }

  @OnEveryRelease
  @Slow
  void withGenericTypesMocksAndPatterns(Host host) {
    Generation fast =
        assertSame(
            host,
            run ->
                run.subject("subjects.fast.Shelves", 8)
                    .overTests()
                    .searchOnly()
                    .option("search_budget", 10)
                    .option("p_functional_mocking", 0.5));

    assertThat(fast.suite().source()).contains("mock(", "Shelves<", ".holds(");
  }

  /** The collector decides which of the JDK's classes come with a hash from its archive. */
  @OnEveryRelease
  @Slow
  void whateverTheHashesOfClasses(Host host) {
    List<String> suites = new ArrayList<>();
    for (int generator : List.of(2, 3)) {
      suites.add(
          seeded(host, generator == 2)
              .toolOptions("-XX:hashCode=" + generator)
              .subject("subjects.fast.Choices", 8)
              .overTests()
              .searchOnly()
              .run()
              .suite()
              .source());
    }

    assertThat(suites.get(0)).contains("Choices.rank(").isEqualTo(suites.get(1));
  }

  @OnEveryRelease
  @Slow
  void whenATestDoesNotCompile(Host host) {
    Path classes = folder.resolve("classes");
    Subject subject = Subject.compile("subjects.fast.Keyword", 8, classes);
    Path file = classes.resolve("subjects/fast/Keyword.class");
    String bytes = Disk.unchecked(() -> Files.readString(file, ISO_8859_1));
    Disk.unchecked(() -> Files.writeString(file, bytes.replace("gotx", "goto"), ISO_8859_1));

    Generation fast = assertSame(host, run -> run.subject(subject).option("assertions", false));

    assertThat(fast.output()).contains("Failed to compile test case");
    assertThat(fast.suite().source()).contains("isNear").doesNotContain("goto");
  }

  @OnEveryRelease
  @Slow
  void afterTestsHaveTimedOut(Host host) {
    Generation fast =
        assertSame(
            host,
            run ->
                run.subject("subjects.fast.Sleeper", 8)
                    .overTests()
                    .searchOnly()
                    .option("criterion", "BRANCH:LINE")
                    .option("search_budget", 2)
                    .option("population", 4)
                    .option("chromosome_length", 4)
                    .option("timeout", 1000)
                    .option("shutdown_timeout", 100)
                    .option("log_timeout", true));

    assertThat(fast.output()).contains("Timeout occurred");
  }

  /** A time-out that is never reached shows that it is not waited for. */
  @OnEveryRelease
  void aTestThatWaitsOnItsOwnPipeTimesOutAtOnce(Host host) {
    Generation fast =
        seeded(host, true)
            .subject("subjects.fast.Plumber", 8)
            .overTests()
            .searchOnly()
            .option("search_budget", 2)
            .option("timeout", 3_600_000)
            .option("shutdown_timeout", 3_600_000)
            .option("log_timeout", true)
            .run();

    assertThat(fast.outcome().assertSucceeded().output()).contains("Timeout occurred");
    assertThat(fast.suite().source()).contains("wet()");
  }

  private Generation assertSame(Host host, UnaryOperator<EvoSuite> settings) {
    Generation off = settings.apply(seeded(host, false)).run();
    Generation on = settings.apply(seeded(host, true)).run();

    assertThat(on.outcome().assertSucceeded().output()).doesNotContain("* HMX");
    assertThat(on.statistics()).isEqualTo(off.statistics());
    assertThat(on.suite().source()).isEqualTo(off.suite().source());
    return on;
  }

  private EvoSuite seeded(Host host, boolean fast) {
    return Runs.brief(folder.resolve("fast-" + fast))
        .host(host)
        // The host picks among equal assertions by their identity hashes. This makes all the same.
        .toolOptions("-XX:+UnlockExperimentalVMOptions", "-XX:hashCode=2")
        .args("-seed", 3)
        .option("hmx_fast", fast)
        .option("functional_mocking_percent", 0)
        .option("reflection_start_percent", 0)
        .option("output_variables", SEARCH);
  }
}
