package hmx.e2e;

import static hmx.e2e.support.Runs.assertNoComplaints;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import hmx.e2e.support.Build;
import hmx.e2e.support.Disk;
import hmx.e2e.support.EvoSuite;
import hmx.e2e.support.Generation;
import hmx.e2e.support.Host;
import hmx.e2e.support.Jdk;
import hmx.e2e.support.OnEveryHost;
import hmx.e2e.support.Outcome;
import hmx.e2e.support.Runs;
import hmx.e2e.support.Slow;
import hmx.e2e.support.Subject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** EvoSuite's own options and modes, which crash without the agent. */
class HostOptionsTest {
  private static final String COUPON = "subjects.Coupon";

  @TempDir Path folder;

  @Slow
  @OnEveryHost
  void oneMethodGetsTestsWithinACountOfTests(Host host) {
    Generation generation =
        coupon(host)
            .option("criterion", null)
            .option("target_method", "expired(J)Z")
            .option("stopping_condition", "MaxTests")
            .option("search_budget", 200)
            .run();

    generation.outcome().assertSucceeded();
    assertThat(generation.suite().source()).contains(".expired(");
  }

  @OnEveryHost
  void linesAloneAreCoveredOnTheMastersThread(Host host) {
    Generation generation =
        coupon(host).option("criterion", "LINE").option("client_on_thread", true).run();

    assertThat(generation.outcome().assertSucceeded().output()).contains("MOSA");
    assertThat(generation.statistic("Coverage")).isGreaterThan(0.5);
  }

  @ParameterizedTest(name = "{1} on {0}")
  @MethodSource("criteria")
  void anyCriterionGivesASuite(Host host, String criterion) {
    assumeFalse(host.version().equals("1.0.6"), "needs a host with DynaMOSA in EVOSUITE_JARS");

    Generation generation = coupon(host).option("criterion", criterion).run();

    assertThat(generation.outcome().assertSucceeded().output()).doesNotContain("\tat ");
    assertThat(generation.suite().source()).doesNotContain("notGeneratedAnyTest");
  }

  @Slow
  @OnEveryHost
  void resultsOfSeveralTypesGetRightAssertionsQuietly(Host host) {
    Generation generation =
        Runs.brief(folder)
            .host(host)
            .subject("subjects.Variant", 8)
            .overTests()
            .args("-seed", 1)
            .option("junit_check", false)
            .run();

    assertNoComplaints(generation);
    assertThat(generation.suite().source()).contains("assertEquals(\"negative\"");
    generation.suite().jvmFlags(Runs.SHORT_LIVED.toArray(String[]::new)).assertPasses();
  }

  @Slow
  @OnEveryHost
  void aMutantThatChangesNoResultIsNotStronglyKilled(Host host) {
    Generation generation =
        Runs.brief(folder)
            .host(host)
            .subject("subjects.Scribble", 8)
            .overTests()
            .searchOnly()
            .args("-seed", 1)
            .option("criterion", "BRANCH:WEAKMUTATION")
            .option("analysis_criteria", "STRONGMUTATION")
            .option("output_variables", "WeakMutationScore,MutationScore")
            .run();

    assertThat(generation.statistic("WeakMutationScore")).isGreaterThan(0.9);
    assertThat(generation.statistic("MutationScore")).isBetween(0.2, 0.7);
  }

  @OnEveryHost
  void coverageIsMeasuredWithAWildcardOnTheClassPath(Host host) {
    Path classes = folder.resolve("classes");
    Subject.compile(COUPON, 8, classes);
    List<Path> libraries = new ArrayList<>(List.of(classes));
    for (Path jar : Build.dependencies("junit4")) {
      libraries.add(Disk.copy(jar, folder.resolve("lib").resolve(jar.getFileName())));
    }
    String test =
        """
        public class CouponTest {
          @org.junit.Test public void halves() { new subjects.Coupon(null).price("VIP-1", 600); }
        }
        """;
    Path source = Disk.write(folder.resolve("CouponTest.java"), test);
    Jdk.current().compile(List.of(source), classes, "-cp", Disk.classPath(libraries));
    String classPath = Disk.classPath(List.of(classes, Path.of("lib/*")));

    Outcome outcome =
        Runs.brief(folder)
            .host(host)
            .args("-measureCoverage", "-class", COUPON, "-projectCP", classPath)
            .option("junit", "CouponTest")
            .run()
            .outcome();

    assertThat(outcome.assertSucceeded().output())
        .containsPattern("Number of covered goals: [1-9]")
        .doesNotContain("ERROR");
  }

  static Stream<Arguments> criteria() {
    String criteria =
        "EXCEPTION DEFUSE ALLDEFS CBRANCH STRONGMUTATION WEAKMUTATION MUTATION STATEMENT RHO"
            + " AMBIGUITY IBRANCH ONLYBRANCH ONLYMUTATION METHODTRACE METHOD METHODNOEXCEPTION"
            + " ONLYLINE OUTPUT INPUT READABILITY LINE:TRYCATCH";
    List<Host> later = Host.all().subList(1, Host.all().size());
    return later.isEmpty()
        ? Stream.of(Arguments.of(Host.central(), "any"))
        : later.stream()
            .flatMap(host -> Stream.of(criteria.split(" ")).map(each -> Arguments.of(host, each)));
  }

  private EvoSuite coupon(Host host) {
    return Runs.brief(folder)
        .host(host)
        .subject(COUPON, 8)
        .overTests()
        .args("-seed", 1)
        .option("assertions", false)
        .option("junit_check", false);
  }
}
