package hmx.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hmx.e2e.support.Build;
import hmx.e2e.support.Command;
import hmx.e2e.support.Disk;
import hmx.e2e.support.EvoSuite;
import hmx.e2e.support.EvoSuite.Via;
import hmx.e2e.support.Generation;
import hmx.e2e.support.Jdk;
import hmx.e2e.support.Outcome;
import hmx.e2e.support.Slow;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/install.md: builds a clone of the last commit, deletes it, and uses the results. */
@Slow
class InstallTest {
  private static final String FOREIGN_LIBRARY = "windows/aarch64/hmx_jni.dll";

  @TempDir private static Path downloads;
  private static Path clone;
  private static Path jarFromClone;
  private static Path archive;
  private static Path unpacked;
  private static Outcome buildWithMisplacedLibrary;
  private static Outcome buildWithWrongChecksum;

  @TempDir private Path folder;

  @BeforeAll
  static void buildACloneAndDeleteIt() {
    assumeTrue(Files.exists(Build.source(".git")), "needs a git checkout to clone");
    clone = downloads.resolve("a clöne");
    Command.of("git", "clone", "--quiet", "file://" + Build.source(""), clone)
        .run()
        .assertSucceeded();
    reuseCompiledCrates();

    script("build", "jar").run().assertSucceeded();
    jarFromClone =
        Disk.copy(clone.resolve("build/libs/hmx.jar"), downloads.resolve("built/hmx.jar"));

    Path libraries = downloads.resolve("libraries");
    Disk.write(libraries.resolve(FOREIGN_LIBRARY), "built elsewhere");
    Outcome packaged = script("package").env("HMX_NATIVE_LIBS", libraries).run().assertSucceeded();
    Path built = Path.of(packaged.stdout().strip());
    archive = Disk.copy(built.getParent(), downloads).resolve(built.getFileName());

    buildWithMisplacedLibrary =
        script("build", "jar").env("HMX_NATIVE_LIBS", libraries.resolve("windows")).run();
    Path lock = clone.resolve("gradle/dependencies.lock");
    Disk.write(lock, Disk.read(lock).replaceFirst("(:asm:\\S+) \\w+", "$1 " + "0".repeat(64)));
    buildWithWrongChecksum = script("build", "jar").run();

    Command.of("rm", "-rf", clone).run().assertSucceeded();
    Command.of("tar", "-xzf", archive).in(downloads).run().assertSucceeded();
    unpacked = downloads.resolve("hmx-" + Build.version());
  }

  @Test
  void theJarFromACloneRunsOnItsOwn() {
    assertRunsWithoutRust(jarFromClone);
  }

  @Test
  void theJarFromTheArchiveRunsOnItsOwn() {
    assertRunsWithoutRust(unpacked.resolve("hmx.jar"));
  }

  @Test
  void theArchiveHoldsTheBenchLicencesAndChecksumsThatMatch() {
    Command.of("sha256sum", "-c", archive + ".sha256").in(downloads).run().assertSucceeded();
    assertThat(
            Command.of("sha256sum", "-c", "SHA256SUMS")
                .in(unpacked)
                .run()
                .assertSucceeded()
                .stdout())
        .contains("hmx.jar: OK", "hmx-bench: OK");
    assertThat(
            Command.of(unpacked.resolve("hmx-bench"), "--version").run().assertSucceeded().stdout())
        .contains(Build.version());
    assertThat(Disk.filesIn(unpacked).stream().map(file -> unpacked.relativize(file).toString()))
        .contains(
            "LICENSE-MIT",
            "NOTICE",
            "docs/install.md",
            "licenses/hmx-bench-crates.txt",
            "licenses/jakarta.annotation-api/LICENSE.md");
  }

  @Test
  void theJarInstallsIntoAMavenRepository() {
    Command.of("mvn", "--batch-mode", "install:install-file", "-Dfile=hmx.jar", "-DpomFile=hmx.pom")
        .args("-DlocalRepositoryPath=" + folder)
        .in(unpacked)
        .run()
        .assertSucceeded();

    String installed = "hmx/hmx/%1$s/hmx-%1$s".formatted(Build.version());
    assertThat(folder.resolve(installed + ".jar"))
        .hasSameBinaryContentAs(unpacked.resolve("hmx.jar"));
    assertThat(folder.resolve(installed + ".pom")).content().contains("Apache-2.0");
  }

  @Test
  void theBuildMergesInLibrariesBuiltElsewhere() throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(unpacked.resolve("hmx.jar"))) {
      assertThat(Disk.filesIn(jar.getPath("hmx/native"))).hasSize(2);
      assertThat(Disk.read(jar.getPath("hmx/native", FOREIGN_LIBRARY)))
          .isEqualTo("built elsewhere");
    }
    buildWithMisplacedLibrary.assertRefused("holds aarch64/hmx_jni.dll", FOREIGN_LIBRARY);
  }

  @Test
  void theBuildRefusesADependencyWithAnotherChecksum() {
    buildWithWrongChecksum.assertRefused("has SHA-256", "dependencies.lock expects 0000");
  }

  @Test
  void theSameCommitGivesTheSameJar() {
    Outcome changes = Command.of("git", "status", "--porcelain").in(Build.source("")).run();
    assumeTrue(changes.stdout().isEmpty(), "needs a checkout without uncommitted changes");
    assumeTrue(System.getenv("HMX_NATIVE_LIBS") == null, "needs a jar without HMX_NATIVE_LIBS");

    assertThat(jarFromClone).hasSameBinaryContentAs(Build.jar());
  }

  private void assertRunsWithoutRust(Path jar) {
    Generation generation =
        EvoSuite.in(folder)
            .via(Via.LAUNCHER)
            .hmxJar(jar)
            .env("PATH", Jdk.current().home().resolve("bin"))
            .subject("subjects.Fraction", 8)
            .hmx()
            .run();

    assertThat(generation.outcome().assertSucceeded().output()).contains("HMX");
    generation.suite().assertPasses();
  }

  /** Saves minutes. Cargo still compiles our own crates, because the clone's files are newer. */
  private static void reuseCompiledCrates() {
    Path release = Path.of(System.getenv("CARGO_TARGET_DIR"), "release");
    for (String cache : List.of(".fingerprint", "build", "deps")) {
      Command.of("cp", "-Rp", release.resolve(cache), Disk.folder(clone.resolve("target/release")))
          .run()
          .assertSucceeded();
    }
  }

  private static Command script(String name, Object... args) {
    return Command.of(clone.resolve("scripts").resolve(name))
        .args(args)
        .in(clone)
        .env("HMX_BUILD_DIR", null)
        .env("CARGO_TARGET_DIR", null)
        .env("HMX_NATIVE_LIBS", null)
        .timeLimit(Duration.ofMinutes(30));
  }
}
