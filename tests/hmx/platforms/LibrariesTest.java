package hmx.platforms;

import static org.assertj.core.api.Assertions.assertThat;

import hmx.e2e.support.Command;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What can be read off the released libraries without running them. */
class LibrariesTest {
  private static final int SIGNATURE = 0xFADE0CC0;
  private static final int CODE_DIRECTORY = 0xFADE0C02;

  @TempDir private Path folder;

  @Test
  void theJarIsUnderNineMegabytes() throws IOException {
    assertThat(Files.size(Release.jar())).isLessThan(9_000_000);
  }

  @ParameterizedTest
  @CsvSource({"x86_64, X86_64, 10.12", "aarch64, ARM64, 11.0"})
  void aMacLibraryExportsTheEntryPointsAndNeedsOnlyTheSystem(
      String architecture, String processor, String oldestMacos) throws IOException {
    Path library = Release.library("macos/" + architecture, folder);

    assertThat(matches("0x\\w+\\s+_(Java_\\w+)", machO(library, "--exports-trie")))
        .containsExactlyInAnyOrder(
            "Java_hmx_shim_bridge_NativeEngine_version",
            "Java_hmx_shim_bridge_NativeEngine_open",
            "Java_hmx_shim_bridge_NativeEngine_cross",
            "Java_hmx_shim_bridge_NativeEngine_close");
    String headers = machO(library, "--private-headers");
    assertThat(headers).containsPattern("MH_MAGIC_64\\s+" + processor + " .* DYLIB ");
    assertThat(matches("(?:minos|MACOSX\\s+cmdsize 16\\s+version) (\\S+)", headers))
        .containsExactly(oldestMacos);
    assertThat(matches("LC_LOAD_DYLIB\\s+cmdsize \\d+\\s+name (\\S+)", headers))
        .isNotEmpty()
        .allMatch(name -> name.startsWith("/usr/lib/"));
  }

  /** On Arm, macOS kills a process that loads a page whose signed hash does not match. */
  @Test
  void theSignatureOfTheArmMacLibraryCoversEveryPage()
      throws IOException, NoSuchAlgorithmException {
    Path library = Release.library("macos/aarch64", folder);
    String command = "LC_CODE_SIGNATURE\\s+cmdsize 16\\s+dataoff (\\d+)";
    int signature = Integer.parseInt(matches(command, machO(library, "--private-headers")).get(0));
    byte[] bytes = Files.readAllBytes(library);
    ByteBuffer file = ByteBuffer.wrap(bytes);
    assertThat(file.getInt(signature)).isEqualTo(SIGNATURE);
    int directory = signature + file.getInt(signature + 16);
    assertThat(file.getInt(directory)).isEqualTo(CODE_DIRECTORY);
    assertThat(file.getInt(directory + 32)).as("signed length").isEqualTo(signature);

    int hash = directory + file.getInt(directory + 16);
    int pageSize = 1 << bytes[directory + 39];
    for (int start = 0; start < signature; start += pageSize, hash += 32) {
      byte[] page = Arrays.copyOfRange(bytes, start, Math.min(start + pageSize, signature));
      assertThat(Arrays.copyOfRange(bytes, hash, hash + 32))
          .as("hash of the page at %d", start)
          .isEqualTo(MessageDigest.getInstance("SHA-256").digest(page));
    }
  }

  private static String machO(Path library, String part) {
    return Command.of("llvm-objdump", "--macho", part, library).run().assertSucceeded().stdout();
  }

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
