package hmx.e2e;

import static hmx.e2e.support.Runs.assertNoComplaints;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hmx.e2e.support.Build;
import hmx.e2e.support.Disk;
import hmx.e2e.support.EvoSuite;
import hmx.e2e.support.Generation;
import hmx.e2e.support.Host;
import hmx.e2e.support.Jdk;
import hmx.e2e.support.OnEveryHost;
import hmx.e2e.support.Runs;
import hmx.e2e.support.Slow;
import hmx.e2e.support.Subject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** The user's own tests give the search their secrets, and the suite holds only what they lack. */
class ExistingTestsTest {
  private static final String VAULT = "tests/subjects/bank/vault/src/";

  @TempDir Path folder;

  @OnEveryHost
  void aSecretOfTheirsOpensWhatTheyLeave(Host host) {
    Generation generation =
        beside(VAULT + "test/java/bank/SafeTest.java", host).option("junit", "bank.SafeTest").run();

    assertNoComplaints(generation);
    assertThat(generation.output())
        .contains("ran 1 of 1 existing tests.")
        .contains("of 7 branch goals the existing tests cover 4, and with this suite 7");
    assertThat(generation.suite().source()).contains("seven green doors", "assertEquals(40, ");
    generation.suite().assertPasses();
  }

  @Slow
  @OnEveryHost
  void thoseOfJunit5MayLeaveNothingToAdd(Host host) {
    Generation generation =
        beside("tests/subjects/existing/SafeJupiterTest.java", host)
            .option("selected_junit", "bank")
            .option("criterion", "BRANCH")
            .option("no_runtime_dependency", true)
            .run();

    assertThat(generation.outcome().assertSucceeded().output())
        .contains("ran 2 of 2 existing tests.", "its existing tests cover all that the search did");
    assertThat(Disk.filesIn(folder)).noneMatch(file -> file.toString().endsWith("_ESTest.java"));
  }

  @Slow
  @OnEveryHost
  void oneThatCannotRunConfinedStillGivesItsObjects(Host host) {
    Generation generation =
        beside("tests/subjects/existing/SafeOnDiskTest.java", host)
            .option("junit", "bank.SafeOnDiskTest:bank.Missing")
            .run();

    assertThat(generation.output())
        .contains("ran 0 of 1 existing tests. 1 cannot pass confined")
        .contains("no JUnit test is in 'bank.Missing'")
        .contains("cover 0, and with this suite 7");
    assertThat(Disk.filesIn(folder)).noneMatch(file -> file.endsWith("started"));
  }

  private EvoSuite beside(String test, Host host) {
    assumeTrue(host.isRelease(), "this is for the releases");
    List<Path> classPath = new ArrayList<>(List.of(folder.resolve("classes")));
    classPath.addAll(Build.dependencies(test.contains("Jupiter") ? "junit5" : "junit4"));
    Jdk.compilerFor(8)
        .compile(
            List.of(Build.source(VAULT + "main/java/bank/Safe.java"), Build.source(test)),
            classPath.get(0),
            "-g",
            "--release",
            8,
            "-cp",
            Disk.classPath(classPath));
    return Runs.brief(folder)
        .host(host)
        .subject(new Subject("bank.Safe", classPath))
        .overTests()
        .hmx()
        .args("-seed", 1)
        .option("criterion", null)
        .option("search_budget", 20);
  }
}
