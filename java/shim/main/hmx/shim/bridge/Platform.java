package hmx.shim.bridge;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Locale;

/** Names the running platform as the jar's folders do. */
final class Platform {
  private Platform() {}

  /** For example {@code linux/x86_64}. */
  static String folder() {
    return folder(
        System.getProperty("os.name"), System.getProperty("os.arch"), Paths.get("/proc/self/maps"));
  }

  static String folder(String osName, String osArch, Path memoryMap) {
    String architecture =
        osArch.toLowerCase(Locale.ROOT).replace("amd64", "x86_64").replace("arm64", "aarch64");
    return os(osName.toLowerCase(Locale.ROOT), memoryMap) + "/" + architecture;
  }

  private static String os(String name, Path memoryMap) {
    if (name.startsWith("mac")) {
      return "macos";
    }
    if (name.equals("linux") && runsOnMusl(memoryMap)) {
      return "linux-musl";
    }
    return name.startsWith("windows") ? "windows" : name.replace(' ', '_');
  }

  /** Asks what this JVM has loaded, because a machine may have both C libraries installed. */
  private static boolean runsOnMusl(Path memoryMap) {
    try {
      String mapped = new String(Files.readAllBytes(memoryMap), StandardCharsets.ISO_8859_1);
      return mapped.contains("/ld-musl-") || mapped.contains("-linux-musl/libc.so");
    } catch (IOException e) {
      return false;
    }
  }
}
