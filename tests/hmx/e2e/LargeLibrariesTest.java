package hmx.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import hmx.e2e.support.Disk;
import hmx.e2e.support.Generation;
import hmx.e2e.support.Host;
import hmx.e2e.support.Jdk;
import hmx.e2e.support.OnEveryHost;
import hmx.e2e.support.Outcome;
import hmx.e2e.support.Probe;
import hmx.e2e.support.Runs;
import hmx.e2e.support.Slow;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** What large libraries do, and small classes do not. */
class LargeLibrariesTest {
  @TempDir Path folder;

  @Slow
  @OnEveryHost
  void aLibraryGetsJavacItsOwnPermissionsAndTrueTexts(Host host) {
    Generation generation =
        Runs.brief(folder)
            .host(host)
            .subject("subjects.Toolsmith", 8)
            .overTests()
            .hmx()
            .args("-seed", 1)
            .option("criterion", "BRANCH:METHODNOEXCEPTION")
            .option("filter_sandbox_tests", false)
            // A test that is denied something gets a thread, for which EvoSuite waits this long.
            .option("timeout", 4000)
            .option("junit_check", false)
            .option("p_reflection_on_private", 0)
            .run();

    assertThat(generation.suite().source())
        .contains("\"granted\"", "\"from javac\"", "\"denied to the end\"", "\"7 and 97\"")
        .containsPattern("isScripted\\(\\);\\s+assertTrue");
    assertThat(
            Disk.read(folder.resolve("evosuite-tests/subjects/Toolsmith_ESTest_scaffolding.java")))
        .doesNotContain("multi_level_crossover")
        .containsOnlyOnce("\"hmx")
        .contains("\"hmx.corrections\"");
    generation.suite().assertPasses();
  }

  @OnEveryHost
  void oddClassesNeitherFailNorSpoilATest(Host host) {
    Outcome outcome = Probe.run("LibraryProbe", folder, host, Jdk.current());

    assertThat(outcome.assertSucceeded().output())
        .contains("reset survived", "thrown CodeUnderTestException", "first answer 1")
        .doesNotContain("ERROR");
    if (host.isRelease()) {
      assertThat(outcome.output()).contains("declared Real");
    }
  }
}
