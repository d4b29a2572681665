package hmx.e2e;

import static hmx.e2e.support.Runs.assertCrossed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hmx.e2e.support.Build;
import hmx.e2e.support.EvoSuite;
import hmx.e2e.support.Generation;
import hmx.e2e.support.Host;
import hmx.e2e.support.OnEveryHost;
import hmx.e2e.support.Runs;
import hmx.e2e.support.Slow;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What a user sees of a search, and what a seed promises. */
class SearchTest {
  private static final String COLUMNS =
      "Coverage,multi_level_crossover,hmx_sbx_eta,hmx_crossovers,hmx_values_changed,hmx_failures";

  @TempDir Path folder;

  @OnEveryHost
  void crossesWholeSuitesAndSaysSoOnce(Host host) {
    Generation generation =
        Runs.search(folder)
            .host(host)
            .args("-generateSuite")
            .option("algorithm", "MONOTONIC_GA")
            .option("hmx_preset", "paper")
            .option("hmx_sbx_eta", 4)
            .option("output_variables", COLUMNS)
            .run();

    assertCrossed(generation);
    Map<String, String> row = generation.statistics();
    assertThat(row)
        .containsEntry("multi_level_crossover", "true")
        .containsEntry("hmx_sbx_eta", "4.0")
        .containsEntry("hmx_failures", "0");
    List<String> lines = generation.output().lines().filter(l -> l.startsWith("* HMX")).toList();
    assertThat(lines).hasSize(2);
    assertThat(lines.get(0)).contains(Build.version(), "paper");
    assertThat(lines.get(1))
        .contains(
            " " + row.get("hmx_crossovers") + " crossovers",
            " " + row.get("hmx_values_changed") + " values changed",
            "% of search time");
  }

  @OnEveryHost
  void oneSeedGivesOneSuiteAndTheFlagOffChangesNothing(Host host) {
    Generation first = assertCrossed(seeded(host, "first").hmx().run());
    Generation second = seeded(host, "second").hmx().run();
    Generation off =
        seeded(host, "off")
            .option("multi_level_crossover", false)
            .option("hmx_sbx_eta", 9)
            .option("output_variables", COLUMNS)
            .run();
    Generation stock = seeded(host, "stock").run();

    assertThat(second.suite().source()).isEqualTo(first.suite().source());
    assertThat(off.suite().source())
        .isEqualTo(stock.suite().source())
        .isNotEqualTo(first.suite().source());
    assertThat(off.output()).doesNotContain("* HMX");
    assertThat(off.statistics())
        .containsEntry("multi_level_crossover", "false")
        .containsEntry("hmx_crossovers", "0");
  }

  @ParameterizedTest(name = "{1} on {0}")
  @MethodSource("algorithms")
  @Slow
  void everyAlgorithmCrossesOrWarns(Host host, String algorithm) {
    // In 1.0.6, MIO searches over suites.
    boolean overTests =
        algorithm.matches(host.version().equals("1.0.6") ? "MOSA|LIPS" : "MOSA|DYNAMOSA|MIO|LIPS");
    EvoSuite run = Runs.search(folder).host(host).option("algorithm", algorithm);
    if (algorithm.equals("MAP_ELITES")) {
      run.option("strategy", algorithm);
    } else {
      run.args(overTests ? "-generateMOSuite" : "-generateSuite");
    }

    if (algorithm.equals("STANDARD_CHEMICAL_REACTION")) {
      // It crosses only in a synthesis, which is rare unless asked for.
      run.option("synthesis_threshold", 1_000_000).option("molecular_collision_rate", 1);
    }

    Generation generation = run.args("-seed", 1).option("lambda", 4).run();

    generation.outcome().assertSucceeded();
    if (algorithm.matches("RANDOM_SEARCH|MIO|MAP_ELITES|.*_EA")) {
      assertThat(generation.output()).containsPattern("HMX warning: .* does not cross");
    } else {
      assertThat(generation.output())
          .containsPattern("HMX: [1-9]\\d* crossovers")
          .doesNotContain("HMX warning");
    }
  }

  @OnEveryHost
  void lipsRefusesGoalsThatAreNoBranches(Host host) {
    assumeTrue(host.isRelease(), "this is for the releases");
    Runs.search(folder)
        .host(host)
        .args("-generateMOSuite")
        .option("algorithm", "LIPS")
        .option("criterion", "BRANCH:LINE")
        .run()
        .outcome()
        .assertRefused("only for branches", "-Dcriterion=BRANCH");
  }

  @Test
  void regressionSearchWarnsAndGoesOn() {
    Generation generation =
        Runs.search(folder)
            .args("-regressionSuite")
            .option("criterion", null)
            .option("regressioncp", folder.resolve("classes"))
            .option("regression_fitness", "ALL_MEASURES")
            .option("search_budget", 2)
            .run();

    generation.outcome().assertSucceeded();
    assertThat(generation.output())
        .contains("HMX warning: the strategy REGRESSION", "* Done!")
        .doesNotContain("failed");
  }

  static Stream<Arguments> algorithms() {
    return Host.all().stream()
        .flatMap(host -> algorithmsOf(host).stream().map(name -> Arguments.of(host, name)));
  }

  private static List<String> algorithmsOf(Host host) {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {host.jar().toUri().toURL()})) {
      Object[] constants = loader.loadClass("org.evosuite.Properties$Algorithm").getEnumConstants();
      return Stream.of(constants).map(Object::toString).toList();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Mocks and reflection start by the clock, unless they start at once. */
  private EvoSuite seeded(Host host, String name) {
    return Runs.brief(folder.resolve(name))
        .host(host)
        .subject("subjects.Fraction", 8)
        .overTests()
        .searchOnly()
        .args("-seed", 7)
        .option("criterion", "BRANCH:WEAKMUTATION:OUTPUT")
        .option("functional_mocking_percent", 0)
        .option("reflection_start_percent", 0);
  }
}
