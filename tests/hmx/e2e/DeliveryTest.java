package hmx.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import hmx.e2e.support.Build;
import hmx.e2e.support.Disk;
import hmx.e2e.support.EvoSuite;
import hmx.e2e.support.Generation;
import hmx.e2e.support.Host;
import hmx.e2e.support.Jdk;
import hmx.e2e.support.OnEveryHost;
import hmx.e2e.support.Outcome;
import hmx.e2e.support.Runs;
import hmx.e2e.support.Subject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A run delivers what it found, keeps what was there, or says why not. */
class DeliveryTest {
  private static final String SUITE = "evosuite-tests/subjects/Fraction_ESTest.java";

  @TempDir Path folder;

  @OnEveryHost
  void anEditedSuiteIsSavedFirst(Host host) {
    EvoSuite run = Runs.search(folder).host(host);
    run.run().outcome().assertSucceeded();
    String edited = Disk.read(folder.resolve(SUITE)).replaceFirst("void \\w+", "void myOwnName");
    Disk.write(folder.resolve(SUITE), edited);

    Outcome outcome = run.run().outcome().assertSucceeded();

    assertThat(outcome.output())
        .containsOnlyOnce("may have been edited")
        .contains(SUITE + ".edited");
    assertThat(folder.resolve(SUITE + ".edited")).hasContent(edited);
    assertThat(Disk.read(folder.resolve(SUITE))).doesNotContain("myOwnName");
    assertThat(Disk.filesIn(folder.resolve("evosuite-tests"))).hasSize(3);
  }

  @Test
  void aFolderThatCannotBeMadeEndsTheRunBeforeItsSearch() {
    Disk.write(folder.resolve("evosuite-tests"), "a file");

    Outcome outcome = Runs.search(folder).run().outcome();

    assertThat(outcome.status()).as("status of %s", outcome).isOne();
    outcome.assertRefused("cannot be written to evosuite-tests", "-Dtest_dir");
    assertThat(outcome.output()).doesNotContain("Starting evolution");
  }

  @OnEveryHost
  void aFullDiskKeepsTheOldSuiteAndIsReported(Host host) throws IOException {
    Path full = Path.of("/dev/full");
    Assumptions.assumeTrue(Files.exists(full), "needs /dev/full");
    Disk.write(folder.resolve(SUITE), "the old one");
    Files.createSymbolicLink(folder.resolve(SUITE + ".new"), full);
    Files.createSymbolicLink(
        Disk.folder(folder.resolve("evosuite-report")).resolve("statistics.csv"), full);

    Outcome outcome = Runs.search(folder).host(host).run().outcome();

    assertThat(outcome.status()).as("status of %s", outcome).isOne();
    assertThat(outcome.stderr())
        .containsPattern("no suite for subjects.Fraction: .*No space left")
        .containsPattern("no statistics for subjects.Fraction: No space left");
    assertThat(folder.resolve(SUITE)).hasContent("the old one");
  }

  @Test
  void aClassThatNoTestCanCallGetsAWarning() {
    Outcome outcome =
        Runs.brief(folder).subject("subjects.truth.Closed", 8).overTests().hmx().run().outcome();

    assertThat(outcome.assertSucceeded().output())
        .containsPattern(
            "HMX warning: the suite for subjects.truth.Closed is empty: it is abstract")
        .contains("Put one on -projectCP");
  }

  @OnEveryHost
  void aCallThatKillsTheClientCostsOnlyItself(Host host) {
    Generation generation =
        Runs.brief(folder)
            .host(host)
            .subject(subjectWithUnsafe())
            .overTests()
            .args("-seed", 1)
            .hmx()
            .run();

    generation.outcome().assertSucceeded();
    assertThat(generation.output().lines().filter(line -> line.matches(".*(WARN|ERROR|warning).*")))
        .isNotEmpty()
        .allMatch(line -> line.contains("the client's JVM died in subjects.truth.Raw.crash(int)"));
    assertThat(generation.suite().source())
        .contains("\"open sesame\"", "Raw.crash(")
        .doesNotContain("crash(4711)", "Raw.peek(");
    assertThat(Disk.read(folder.resolve("evosuite-report/statistics.csv"))).hasLineCount(2);
    assertThat(Disk.filesIn(folder)).noneMatch(file -> file.toString().contains("hs_err"));
  }

  /** {@code --release} hides that class. */
  private Subject subjectWithUnsafe() {
    Path classes = folder.resolve("classes");
    Jdk.current().compile(List.of(Build.source("tests/subjects/truth/Raw.java")), classes);
    return new Subject("subjects.truth.Raw", List.of(classes));
  }
}
