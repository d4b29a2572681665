package hmx.fixes.runs;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SuiteFilesTest {
  private static final byte[] PLAIN = "/*\n * By EvoSuite\n */\n\nclass A { \n}\n".getBytes(UTF_8);
  private static final byte[] STAMPED = SuiteFiles.stamp(PLAIN);
  private static final String TEXT = new String(STAMPED, UTF_8);

  @TempDir Path folder;

  @Test
  void whatGitOrAnEditorChangesByItselfIsNoEdit() {
    assertThat(
            List.of(
                STAMPED,
                SuiteFiles.stamp(STAMPED),
                TEXT.replace("\n", "\r\n").getBytes(UTF_8),
                ("\ufeff" + TEXT).getBytes(UTF_8),
                TEXT.getBytes(UTF_16),
                TEXT.replace(" \n", "\n").trim().getBytes(UTF_8)))
        .allMatch(SuiteFiles::isAsGenerated);
  }

  @Test
  void anyOtherChangeIsAndSoIsAFileWithoutAChecksum() {
    assertThat(List.of(PLAIN, TEXT.replace("A", "a").getBytes(UTF_8), new byte[0]))
        .noneMatch(SuiteFiles::isAsGenerated);
  }

  @Test
  void aSecondEditNeverReplacesTheFirst() throws IOException {
    Path file = folder.resolve("A.java");
    for (String edit : List.of("first", "second", "second")) {
      Files.writeString(file, edit);
      assertThat(SuiteFiles.install(Map.of(file, STAMPED)))
          .singleElement()
          .satisfies(copy -> assertThat(copy).hasContent(edit));
    }

    assertThat(SuiteFiles.install(Map.of(file, STAMPED))).isEmpty();
    assertThat(folder.toFile().list()).containsOnly("A.java", "A.java.edited", "A.java.edited2");
  }
}
