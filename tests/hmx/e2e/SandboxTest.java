package hmx.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import hmx.e2e.support.Build;
import hmx.e2e.support.Disk;
import hmx.e2e.support.EvoSuite;
import hmx.e2e.support.Generation;
import hmx.e2e.support.Host;
import hmx.e2e.support.Jdk;
import hmx.e2e.support.OnEveryHost;
import hmx.e2e.support.Runs;
import hmx.e2e.support.Subject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Classes under test that misbehave, or that bring what EvoSuite and HMX bring too. */
class SandboxTest {
  @TempDir Path folder;

  @ParameterizedTest(name = "{0} on {1}")
  @MethodSource("sandboxed")
  void writesProcessesExitsAndLoopsAreStopped(Host host, Jdk jdk) {
    Generation generation = unruly().host(host).jdk(jdk).run();

    generation.outcome().assertSucceeded();
    assertThat(generation.suite().source())
        .contains("Unruly.write()", "Unruly.startProcess()", "Unruly.exit()", "SecurityException");
    assertThat(folder.resolve("written")).doesNotExist();
    assertThat(folder.resolve("started")).doesNotExist();
  }

  /** Shows that it is the sandbox which makes the test above pass. */
  @Test
  void withoutTheSandboxTheyAreNot() {
    unruly().option("sandbox", false).run().outcome().assertSucceeded();

    assertThat(folder.resolve("written")).exists();
    assertThat(folder.resolve("started")).exists();
  }

  @OnEveryHost
  void aClassMayBringItsOwnAsmAndSlf4j(Host host) {
    Path classes = folder.resolve("classes");
    List<Path> classPath = new ArrayList<>(Build.dependencies("subjects"));
    Path source = Build.source("tests/subjects/OwnLibraries.java");
    Jdk.current().compile(List.of(source), classes, "-cp", Disk.classPath(classPath));
    classPath.add(0, classes);

    Generation generation =
        Runs.brief(folder)
            .host(host)
            .subject(new Subject("subjects.OwnLibraries", classPath))
            .hmx()
            .run();

    assertThat(generation.statistic("Coverage")).isEqualTo(1);
    assertThat(generation.suite().source()).contains("\"J\"", "\"I\"");
    generation.suite().assertPasses();
  }

  static Stream<Arguments> sandboxed() {
    return Host.onEveryJdk().filter(pair -> ((Jdk) pair.get()[1]).feature() < 24);
  }

  private EvoSuite unruly() {
    return Runs.brief(folder)
        .subject("subjects.Unruly", 8)
        .overTests()
        .searchOnly()
        .hmx()
        .args("-seed", 1)
        .option("criterion", "BRANCH:EXCEPTION")
        .option("search_budget", 3)
        .option("chromosome_length", 3)
        .option("population", 20)
        .option("filter_sandbox_tests", false);
  }
}
