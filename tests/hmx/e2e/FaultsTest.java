package hmx.e2e;

import static hmx.e2e.support.Runs.assertCrossed;
import static hmx.e2e.support.Runs.assertNoComplaints;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hmx.e2e.support.Build;
import hmx.e2e.support.Command;
import hmx.e2e.support.Disk;
import hmx.e2e.support.EvoSuite;
import hmx.e2e.support.Generation;
import hmx.e2e.support.Host;
import hmx.e2e.support.Jars;
import hmx.e2e.support.OnEveryHost;
import hmx.e2e.support.Outcome;
import hmx.e2e.support.Running;
import hmx.e2e.support.Runs;
import hmx.e2e.support.Slow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Odd paths, bad temp folders, bad libraries, signals and crowds. */
class FaultsTest {
  @TempDir Path folder;

  @OnEveryHost
  @Slow
  void namesAndPathsDoNotMatter(Host host) {
    Path odd = folder.resolve("déjà vu");
    Path temp = Disk.folder(odd.resolve("tëmp files"));

    Generation generation =
        Runs.brief(odd.resolve("mön project"))
            .host(new Host(Disk.copy(host.jar(), odd.resolve("générateur 1.jar"))))
            .hmxJar(Disk.copy(Build.jar(), odd.resolve("cröss over.jar")))
            .jvmFlags("-Djava.io.tmpdir=" + temp)
            .subject("subjects.Fraction", 8)
            .hmx()
            .option("use_separate_classloader", false)
            .run();

    assertNoComplaints(assertCrossed(generation));
    assertThat(temp).isEmptyDirectory();
    generation.suite().assertPasses();
  }

  @Slow
  @Test
  void theJarMayLieBelowAFolderWithAnEqualsSign() {
    Path project = folder.resolve("job=7");
    Disk.copy(Build.jar(), project.resolve("hmx.jar"));

    assertCrossed(Runs.search(project).hmxJar(Path.of("hmx.jar")).run());
  }

  @Test
  void aReadOnlyTempFolderIsNamed() {
    withTempMounted("ro").run().outcome().assertRefused("is read-only", "-Djava.io.tmpdir");
  }

  @Test
  void aNoexecTempFolderIsNamedAndTheCureWorks() {
    EvoSuite run = withTempMounted("noexec");

    run.run().outcome().assertRefused("noexec", "-Dhmx_tmpdir");
    assertCrossed(run.option("hmx_tmpdir", Disk.folder(folder.resolve("other"))).run());
  }

  @Test
  void aLibraryForAnotherPlatformIsNamed() {
    assumeTrue(System.getProperty("os.name").equals("Linux"), "alters an ELF header");

    refusalOf(root -> forEachLibrary(root, FaultsTest::markAsRiscV))
        .assertRefused("is not an HMX library for linux/", "-Dhmx_library");
  }

  @Test
  void aJarWithoutALibraryStopsHmxButNotEvoSuite() {
    refusalOf(root -> forEachLibrary(root, Files::delete)).assertRefused("this jar has none for");

    Runs.search(folder)
        .hmxJar(folder.resolve("hmx.jar"))
        .option("multi_level_crossover", false)
        .run()
        .suite()
        .runtime(Build.dependencies("runtime").get(0))
        .assertPasses();
  }

  @Test
  void aLibraryOfAnotherVersionIsNamed() {
    refusalOf(root -> Files.writeString(root.resolve("hmx/version.txt"), "99.0.0"))
        .assertRefused("is version " + Build.version(), "the jar is version 99.0.0");
  }

  @Test
  void aMissingLibraryFileIsNamed() {
    Outcome outcome = Runs.search(folder).option("hmx_library", "nowhere.so").run().outcome();

    outcome.assertRefused("nowhere.so is not a file", "hmx_library");
  }

  @OnEveryHost
  void sigtermLeavesNothingBehind(Host host) {
    try (Running running = endless(host).start()) {
      Outcome outcome = running.awaitOutput("* HMX ").signal("TERM").finish();

      assertThat(outcome.output()).doesNotContain("Exception", "ERROR", "HMX error");
      assertNothingIsLeft(running);
    }
  }

  @OnEveryHost
  void ctrlCKeepsTheTestsAndLeavesNothingElse(Host host) {
    try (Running running = endless(host).interruptible().start()) {
      Outcome outcome = running.awaitOutput("Starting evolution").pressCtrlC().finish();

      assertThat(outcome.output()).contains("* HMX:");
      assertThat(folder.resolve("evosuite-tests/subjects/Fraction_ESTest.java")).exists();
      assertNothingIsLeft(running);
    }
  }

  /** With one seed, EvoSuite would draw the same ports for all. */
  @Slow
  @Test
  void runsSideBySideShareATempFolder() {
    Path temp = Disk.folder(folder.resolve("temp"));
    List<Running> runs = new ArrayList<>();
    try {
      for (int i = 0; i < 3; i++) {
        EvoSuite run = Runs.search(folder.resolve("run" + i)).args("-seed", 1);
        runs.add(run.jvmFlags("-Djava.io.tmpdir=" + temp).command().start());
      }
      for (Running run : runs) {
        assertThat(run.finish().assertSucceeded().output())
            .containsPattern(Runs.CROSSED)
            .contains("* Done!");
      }
    } finally {
      runs.forEach(Running::close);
    }
    assertThat(temp).isEmptyDirectory();
  }

  /** Permissions do not bind root, so the folder is mounted, in a namespace of the run's own. */
  private EvoSuite withTempMounted(String option) {
    String temp = Disk.folder(folder.resolve("temp")).toString();
    String script = "mount -t tmpfs -o " + option + " tmpfs \"$0\" && exec \"$@\"";
    String[] wrapper = {"unshare", "--map-root-user", "--mount", "sh", "-c", script, temp};
    Outcome trial = Command.of("true").under(wrapper).under("env").run();
    assumeTrue(trial.status() == 0, "cannot mount in a private namespace: " + trial.output());
    return Runs.search(folder)
        .jvmFlags("-Djava.io.tmpdir=" + temp)
        .with(command -> command.under(wrapper));
  }

  private Outcome refusalOf(Jars.Change damage) {
    Path jar = Jars.altered(Build.jar(), folder.resolve("hmx.jar"), damage);
    return Runs.search(folder).hmxJar(jar).run().outcome();
  }

  private static void forEachLibrary(Path root, Jars.Change change) throws IOException {
    for (Path library : Disk.filesIn(root.resolve("hmx/native"))) {
      change.apply(library);
    }
  }

  private static void markAsRiscV(Path library) throws IOException {
    byte[] bytes = Files.readAllBytes(library);
    bytes[18] = (byte) 243;
    Files.write(library, bytes);
  }

  /** Every JVM of the run gets the temp folder, so that no file can go unseen. */
  private Command endless(Host host) {
    return Runs.search(folder)
        .host(host)
        .toolOptions("-Djava.io.tmpdir=" + Disk.folder(folder.resolve("temp")))
        .option("stopping_condition", "MaxTime")
        .option("search_budget", 3600)
        .option("global_timeout", 3600)
        .command();
  }

  private void assertNothingIsLeft(Running running) {
    assertThat(running.alive()).isEmpty();
    assertThat(folder.resolve("temp")).isEmptyDirectory();
  }
}
