package hmx.platforms;

import hmx.e2e.support.Command;
import hmx.e2e.support.Disk;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** The jar for every platform, and the tools that scripts/test-platforms installs to run it. */
final class Release {
  private Release() {}

  static Path jar() {
    return variable("HMX_RELEASE_JAR");
  }

  static Path tool(String path) {
    return variable("HMX_CACHE").resolve(path);
  }

  /** A program of the Windows JDK, under Wine. */
  static Command onWindows(String program) {
    return Command.of("wine", tool("windows-jdk/Library/lib/jvm/bin/" + program + ".exe"))
        .env("JAVA_HOME", null);
  }

  static String windowsPath(Path path) {
    return "Z:" + path.toString().replace('/', '\\');
  }

  /** Copies the library of a platform, such as linux/x86_64, out of the jar. */
  static Path library(String platform, Path folder) throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(jar())) {
      Path library = Disk.filesIn(jar.getPath("hmx/native", platform)).get(0);
      return Files.copy(library, folder.resolve(library.getFileName().toString()));
    }
  }

  private static Path variable(String name) {
    return Path.of(
        Objects.requireNonNull(
            System.getenv(name), name + " is not set: use scripts/test-platforms"));
  }
}
