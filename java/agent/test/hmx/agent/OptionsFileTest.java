package hmx.agent;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OptionsFileTest {
  private static final String TEXT =
      "Multi_Level_Crossover = TRUE \r\nhmx_tmpdir=/tmp/café\r\nsearch_budget=60\t\r\n";
  private static final Map<String, String> MEANT =
      Map.of("multi_level_crossover", "TRUE", "hmx_tmpdir", "/tmp/café", "search_budget", "60");

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "ISO-8859-1"})
  void readsEachEncodingThatEditorsSave(String encoding) throws IOException {
    assertThat(load(TEXT.getBytes(encoding))).isEqualTo(MEANT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aByteOrderMarkIsNoPartOfTheFirstKey(String encoding) throws IOException {
    assertThat(load(("\uFEFF" + TEXT).getBytes(encoding))).isEqualTo(MEANT);
  }

  @Test
  void aStrayByteInACommentLeavesTheOtherLinesAlone() throws IOException {
    byte[] bytes = (TEXT + "# ?").getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 1] = (byte) 0x92;

    assertThat(load(bytes)).isEqualTo(MEANT);
  }

  @Test
  void anEmptyFileSetsNothing() throws IOException {
    assertThat(load(new byte[0])).isEmpty();
  }

  private static Properties load(byte[] bytes) throws IOException {
    Properties properties = new Properties();
    OptionsFile.load(properties, new ByteArrayInputStream(bytes));
    return properties;
  }
}
