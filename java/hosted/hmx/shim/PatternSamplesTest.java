package hmx.shim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The Rust tests see to it that the file has what the operator draws. */
class PatternSamplesTest {
  private static final Pattern UNIT = Pattern.compile("%(\\p{XDigit}{4})");

  @Test
  void javaMatchesEachSampleOfTheOperator() throws IOException {
    Path file = Path.of(System.getProperty("hmx.root"), "tests", "golden", "patterns.txt");
    List<String> lines =
        Files.readAllLines(file).stream().filter(line -> !line.startsWith("#")).toList();

    assertThat(lines).hasSizeGreaterThan(50);
    for (int i = 0; i < lines.size(); i += 2) {
      for (String sample : lines.get(i + 1).substring(2).split(" ")) {
        assertThat(unescaped(sample)).matches(lines.get(i));
      }
    }
  }

  private static String unescaped(String sample) {
    return UNIT.matcher(sample)
        .replaceAll(
            unit -> Matcher.quoteReplacement("" + (char) Integer.parseInt(unit.group(1), 16)));
  }
}
