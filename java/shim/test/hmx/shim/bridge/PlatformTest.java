package hmx.shim.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlatformTest {
  @ParameterizedTest
  @CsvSource({
    "Linux, amd64, /usr/lib/x86_64-linux-gnu/libc.so.6, linux/x86_64",
    "Linux, amd64, /lib/ld-musl-x86_64.so.1, linux-musl/x86_64",
    "Linux, aarch64, /usr/lib/aarch64-linux-musl/libc.so, linux-musl/aarch64",
    "Linux, aarch64, , linux/aarch64",
    "Mac OS X, x86_64, , macos/x86_64",
    "Mac OS X, arm64, , macos/aarch64",
    "Windows 11, amd64, , windows/x86_64"
  })
  void namesTheFolderOfTheLibrary(
      String os, String architecture, String libc, String expected, @TempDir Path folder)
      throws IOException {
    Path maps = folder.resolve("maps");
    if (libc != null) {
      Files.writeString(maps, "7f00-7f14 r-xp 00014000 08:01 42    " + libc + "\n");
    }

    assertThat(Platform.folder(os, architecture, maps)).isEqualTo(expected);
  }
}
