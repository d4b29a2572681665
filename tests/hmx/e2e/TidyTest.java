package hmx.e2e;

import static hmx.e2e.support.Runs.assertCrossed;
import static hmx.e2e.support.Runs.assertNoComplaints;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hmx.e2e.support.Build;
import hmx.e2e.support.EvoSuite;
import hmx.e2e.support.Generation;
import hmx.e2e.support.Host;
import hmx.e2e.support.Jdk;
import hmx.e2e.support.OnEveryHost;
import hmx.e2e.support.Runs;
import hmx.e2e.support.Slow;
import hmx.e2e.support.Subject;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;

/** Tests in EvoSuite's format are small, and named for what they show. */
class TidyTest {
  @TempDir Path folder;

  @OnEveryHost
  void testsAreShrunkGroupedAndNamed(Host host) {
    assumeTrue(host.isRelease(), "shrinking is for the releases");
    Generation generation = shelf(host).run();

    assertNoComplaints(assertCrossed(generation));
    String source = generation.suite().source();
    assertThat(source)
        .contains("extends Shelf_ESTest_scaffolding", "refill_throwsWhenItemIsBlank()")
        .contains("shelf.refill(\"item\")", "Shelf.aisle(\"a-!\")")
        .doesNotContain("NullPointerException")
        .doesNotContainPattern("\\b[a-z]\\w*0 =|\\(-\\d+\\)");
    assertThat(
            Pattern.compile("void (\\w+?)_").matcher(source).results().map(name -> name.group(1)))
        .isSorted();
    generation.suite().assertPasses();
  }

  @Slow
  @OnEveryHost
  void theUsersNamingStrategyWins(Host host) {
    Generation generation = shelf(host).option("test_naming_strategy", "NUMBERED").run();

    assertThat(generation.suite().source())
        .containsPattern("void test0+\\(\\)")
        .contains("Stock stock = ");
  }

  @Slow
  @OnEveryHost
  void theOptionLeavesTheSuiteAsEvoSuiteWritesIt(Host host) {
    Generation generation = shelf(host).option("hmx_tidy", false).run();

    assertThat(generation.output()).doesNotContain("shrank");
    assertThat(generation.suite().source())
        .containsPattern("void test0+\\(\\)")
        .contains("NullPointerException");
  }

  @Slow
  @OnEveryHost
  void aTestHoldsOnlyWhatBearsOnItsClass(Host host) {
    assumeTrue(host.isRelease(), "shrinking is for the releases");
    Generation generation = on("Till", host).option("search_budget", 60).run();

    String source = generation.suite().source();
    assertThat(source)
        .contains("ring_", "verify(roll).print(\"sold\")")
        .doesNotContain("when(roll.print(", "1.0E-9")
        .doesNotContainPattern("(?m)^( +assert.*)\\R+\\1$");
    assertThat(source.split("@Test")).allMatch(test -> test.contains("Till"));
    generation.suite().assertPasses();
  }

  private EvoSuite shelf(Host host) {
    return on("Shelf", host);
  }

  private EvoSuite on(String name, Host host) {
    Path classes = folder.resolve("classes");
    Jdk.compilerFor(8)
        .compile(
            List.of(Build.source("tests/subjects/plain/" + name + ".java")),
            classes,
            "-g",
            "--release",
            8,
            "-sourcepath",
            Build.source("tests"));
    return Runs.brief(folder)
        .host(host)
        .subject(new Subject("subjects.plain." + name, List.of(classes)))
        .overTests()
        .hmx()
        .args("-seed", 1)
        .option("criterion", null)
        .option("search_budget", 30);
  }
}
