package hmx.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hmx.e2e.support.Disk;
import hmx.e2e.support.EvoSuite;
import hmx.e2e.support.Generation;
import hmx.e2e.support.Host;
import hmx.e2e.support.Jdk;
import hmx.e2e.support.OnEveryHost;
import hmx.e2e.support.OnEveryJdk;
import hmx.e2e.support.Outcome;
import hmx.e2e.support.Runs;
import hmx.e2e.support.Slow;
import hmx.e2e.support.Suite;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What fails in a fresh JVM leaves the suite, and the run's figures are of what is left. */
class ConfirmTest {
  private static final String[] QUICK = Runs.SHORT_LIVED.toArray(String[]::new);
  private static final String[] OPENED = {
    "--add-opens=java.base/java.net=ALL-UNNAMED",
    "--add-opens=java.base/java.lang=ALL-UNNAMED",
    "--add-opens=java.base/java.util=ALL-UNNAMED",
    "--add-opens=java.desktop/java.awt=ALL-UNNAMED"
  };

  @TempDir Path folder;

  @OnEveryHost
  void whatDiffersBetweenMachinesGoesAndTheRestStays(Host host) {
    assertOnlySteadyValues(search(host, "Moods", 11).run());
  }

  @OnEveryHost
  void soItDoesInJunit5(Host host) {
    assumeTrue(!host.version().matches("1\\.[01]\\..*"), "JUnit 5 suites came with 1.2.0");
    Generation generation = search(host, "Moods", 11).option("test_format", "JUNIT5").run();

    assertOnlySteadyValues(generation);
    assertThat(generation.suite().source()).contains("org.junit.jupiter");
  }

  @OnEveryHost
  void orderOfHashesAndLocalTimesAreNotAsserted(Host host) {
    Generation generation = search(host, "Orders", 11).option("assertion_strategy", "ALL").run();

    generation.outcome().assertSucceeded();
    assertThat(generation.suite().source())
        .contains(".days(", ".key(", "assertEquals(2, ")
        .doesNotContain("assertArrayEquals")
        .doesNotContainPattern("\\.key\\(.*\\R *assertEquals\\(.{1,14}, int");
  }

  @OnEveryHost
  void aTestThatFailsElsewhereGoesAndSoDoesItsCoverage(Host host) {
    Disk.write(folder.resolve("here"), "");
    Generation generation =
        search(host, "Fickle", 8)
            .option("output_variables", "Coverage,BranchCoverage,Size,Covered_Goals,Total_Goals")
            .run();

    generation.outcome().assertSucceeded();
    String source = generation.suite().source();
    long tests = source.lines().filter(line -> line.contains("@Test")).count();
    assertThat(source).contains(".twice(").doesNotContain("new Fickle(", "// Unstable");
    assertThat(generation.output())
        .containsPattern("dropped \\d tests? \\(\\d failed\\).*not at home")
        .containsOnlyOnce("Coverage of criterion BRANCH: 33%")
        .containsOnlyOnce("Generated " + tests + " tests");
    assertThat(generation.statistic("Size")).isEqualTo(tests);
    assertThat(generation.statistic("Covered_Goals")).isEqualTo(2);
    assertThat(generation.statistic("Coverage")).isEqualTo(2.0 / 6);
    assertThat(generation.statistic("BranchCoverage")).isEqualTo(2.0 / 6);
  }

  @Slow
  @Test
  void aTestThatNearlyOverflowsTheStackGoes() {
    Generation generation = search(Host.central(), "Deep", 8).run();

    assertThat(generation.output()).containsPattern("dropped 1 test.*StackOverflowError");
    assertThat(generation.suite().source()).contains("Deep.shallow(").doesNotContain("Deep.deep(");
  }

  @OnEveryJdk
  void whatFollowsFromTheDigitsOfRealsGoes(Jdk jdk) {
    assumeTrue(jdk.feature() < 24, "this JDK has no sandbox");
    Generation generation = search(Host.central(), "Reals", 8).jdk(jdk).run();

    assertThat(generation.output()).containsPattern("confirmed .* dropped 2 assertions");
    assertThat(generation.suite().source())
        .contains(".isShortFloat(", ".isShortDouble(", "assertEquals(13, ")
        .doesNotContain("assertTrue", "assertFalse");
  }

  @Slow
  @OnEveryJdk
  void whatFollowsFromAPoolsThreadsGoes(Jdk jdk) {
    assumeTrue(jdk.feature() < 24, "this JDK has no sandbox");
    Generation generation = search(Host.central(), "Pools", 8).jdk(jdk).run();

    assertThat(generation.output()).containsPattern("confirmed .* dropped 1 assertion");
    assertThat(generation.suite().source())
        .contains(".hasRun(", "assertEquals(\"steady\", ")
        .doesNotContain("assertTrue", "assertFalse");
  }

  @Test
  void aRunWhoseTestsAllFailEndsWithStatusOne() {
    Disk.write(folder.resolve("here"), "");
    Outcome outcome =
        search(Host.central(), "Fickle", 8).option("target_method", "sign(I)I").run().outcome();

    assertThat(outcome.status()).as("status of %s", outcome).isOne();
    outcome.assertRefused("no suite for subjects.truth.Fickle", "none passed", "not at home");
    assertThat(folder.resolve("evosuite-tests")).doesNotExist();
  }

  @OnEveryHost
  void itHasFiveMinutesUnlessTheUserSaysOtherwise(Host host) {
    String key = "junit_check_timeout";
    EvoSuite run =
        EvoSuite.in(folder)
            .toolOptions(QUICK)
            .host(host)
            .subject("subjects.truth.Account", 8)
            .hmx()
            .searchOnly()
            .option("search_budget", 1)
            .option("output_variables", key);

    assertThat(run.run().statistic(key)).isEqualTo(300);
    assertThat(run.option(key, 60).run().statistic(key)).isEqualTo(60);
  }

  @Test
  void junitCheckFalseTurnsItOff() {
    Generation generation = search(Host.central(), "Account", 8).searchOnly().run();

    assertThat(generation.output()).contains("Generated ").doesNotContain("confirmed");
  }

  @OnEveryHost
  void aSuiteThatNeedsTheAgentFailsOnceWithoutIt(Host host) {
    Generation generation = search(host, "Sequence", 8).option("assertion_strategy", "ALL").run();
    Suite suite = generation.suite().release(8).jvmFlags(QUICK);

    assertThat(generation.output()).containsPattern("that have the agent, and dropped nothing");
    assertThat(suite.source())
        .containsPattern("assertEquals\\(1, \\w+\\.next\\(\\)|next\\(\\);\\s+assertEquals\\(1, ");
    suite.assertPasses();
    assertThat(suite.withoutAgent().jvmFlags(OPENED).run().stdout())
        .contains("Failures: 1", "Run this suite with the JVM flag -javaagent:hmx.jar");
  }

  @OnEveryHost
  void anotherPassesWithoutItWhereTheRuntimeCanStart(Host host) {
    Suite suite = search(host, "Iban", 8).run().suite().release(8).withoutAgent().jvmFlags(QUICK);

    assertThat(suite.source()).contains(".sameTenant(", "assertEquals(\"#7\", ");
    if (host.isRelease() && Jdk.current().feature() >= 16) {
      assertThat(suite.run().stdout()).contains("Failures: 1", "JVM flag -javaagent:hmx.jar");
    }
    if (!host.version().startsWith("1.0.")) {
      suite.jvmFlags(OPENED).assertPasses();
    }
  }

  private static void assertOnlySteadyValues(Generation generation) {
    generation.outcome().assertSucceeded();
    List<String> assertions =
        generation.suite().source().lines().filter(line -> line.contains("assert")).toList();
    assertThat(generation.output()).containsPattern("confirmed .* dropped \\d+ assertions");
    assertThat(assertions).anyMatch(line -> line.contains("assertEquals(\"steady\", "));
    assertThat(assertions).noneMatch(line -> line.matches(".*moods\\d+\\.getBy.*|\\s*//.*"));
    assertThat(generation.suite().source())
        .contains(".getByChance()", ".getByDate()", ".getByVariable()")
        .doesNotContain("hunter2");
  }

  private EvoSuite search(Host host, String name, int release) {
    return Runs.brief(folder)
        .host(host)
        .subject("subjects.truth." + name, release)
        .overTests()
        .args("-seed", 1)
        .env("SUBJECT_SECRET", "hunter2")
        .hmx();
  }
}
