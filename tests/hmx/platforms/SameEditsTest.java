package hmx.platforms;

import static org.assertj.core.api.Assertions.assertThat;

import hmx.e2e.support.Build;
import hmx.e2e.support.Command;
import hmx.e2e.support.Disk;
import hmx.e2e.support.Jdk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each released library that can run here answers the golden requests as the local build does. */
class SameEditsTest {
  private static final int ROUNDS = 2000;

  @TempDir private static Path shared;
  private static List<Path> settings;
  private static List<Path> requests;
  private static List<String> expected;

  @TempDir private Path folder;

  @BeforeAll
  static void askTheLocalBuild() throws IOException {
    settings = golden(".*settings.*");
    requests = golden("(?!.*(settings|repl)).*");
    Jdk.current()
        .compile(List.of(Build.source("tests/platforms/Replay.java")), shared, "-cp", Build.jar());
    expected = replies(() -> Jdk.current().java().args("-cp", classPath(Build.jar()), "Replay"));

    assertThat(expected).hasSize(settings.size() * requests.size() * ROUNDS);
    assertThat(expected.stream().distinct()).as("different replies").hasSizeGreaterThan(100);
  }

  @Test
  void inThisJvm() {
    assertSameReplies(() -> Jdk.current().java().args("-cp", classPath(Release.jar()), "Replay"));
  }

  @Test
  void inAWindowsJvm() {
    String classPath = Release.windowsPath(shared) + ";" + Release.windowsPath(Release.jar());

    assertSameReplies(() -> Release.onWindows("java").args("-cp", classPath, "Replay"));
  }

  @Test
  void inAnArmJvm() {
    Path root = Release.tool("debian-aarch64");
    Path home = root.resolve("usr/lib/jvm/java-17-openjdk-arm64");

    assertSameReplies(
        () ->
            Command.of("qemu-aarch64", "-L", root, home.resolve("bin/java"))
                .args("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC")
                .args("-cp", classPath(Release.jar()), "Replay"));
  }

  @ParameterizedTest
  @CsvSource({"x86_64, ld-linux-x86-64.so.2", "aarch64, ld-linux-aarch64.so.1"})
  void onGlibc217(String architecture, String loader) throws IOException {
    Path libc = Release.tool("old-glibc/" + architecture + "-conda-linux-gnu/sysroot/lib64");

    assertSameRepliesInC("linux", architecture, "gnu.2.17", libc.resolve(loader));
  }

  @ParameterizedTest
  @CsvSource({"x86_64", "aarch64"})
  void onMusl(String architecture) throws IOException {
    Path libc = Release.tool("debian-%1$s/lib/%1$s-linux-musl/libc.so".formatted(architecture));

    assertSameRepliesInC("linux-musl", architecture, "musl", libc);
  }

  private void assertSameRepliesInC(String os, String architecture, String abi, Path loader)
      throws IOException {
    Path library = Release.library(os + "/" + architecture, folder);
    Path program = folder.resolve("replay");
    Path headers = Jdk.current().home().resolve("include");
    Command.of(Release.tool("zig/bin/python"), "-m", "ziglang", "cc", "-O1", "-dynamic", "-ldl")
        .args("-target", architecture + "-linux-" + abi, "-o", program)
        .args("-I", headers, "-I", headers.resolve("linux"))
        .args(Build.source("tests/platforms/replay.c"))
        .run()
        .assertSucceeded();

    assertSameReplies(
        () ->
            Command.of(architecture.equals("aarch64") ? "qemu-aarch64" : "env", loader)
                .args("--library-path", loader.getParent(), program, library));
  }

  private static void assertSameReplies(Supplier<Command> replay) {
    List<String> actual = replies(replay);

    assertThat(actual.size()).isEqualTo(expected.size());
    for (int i = 0; i < actual.size(); i++) {
      assertThat(actual.get(i)).as("reply %d", i).isEqualTo(expected.get(i));
    }
  }

  private static List<String> replies(Supplier<Command> replay) {
    List<String> replies = new ArrayList<>();
    for (Path setting : settings) {
      Command command = replay.get().in(shared).args(ROUNDS, setting).args(requests.toArray());
      replies.addAll(command.run().assertSucceeded().stdout().lines().toList());
    }
    return replies;
  }

  private static String classPath(Path jar) {
    return Disk.classPath(List.of(shared, jar));
  }

  /** Writes the golden files whose names match as bytes, and returns those names. */
  private static List<Path> golden(String pattern) throws IOException {
    List<Path> names = new ArrayList<>();
    for (Path file : Disk.filesIn(Build.source("tests/golden"))) {
      if (file.getFileName().toString().matches(pattern + "\\.hex")) {
        byte[] bytes = HexFormat.of().parseHex(Disk.read(file).replaceAll("#.*|\\s", ""));
        names.add(Files.write(shared.resolve(file.getFileName()), bytes).getFileName());
      }
    }
    return names;
  }
}
