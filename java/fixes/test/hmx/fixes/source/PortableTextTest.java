package hmx.fixes.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.List;
import org.junit.jupiter.api.Test;

class PortableTextTest {
  @Test
  void textOfThisMachineJdkOrRunIsNot() {
    assertThat(
            List.of(
                "[" + new File("data").getAbsolutePath() + "]",
                "[" + System.getProperty("java.version") + ", 4]",
                "[12:01 PM]",
                "12:01\u202fPM",
                "x=2.14748365E9",
                "2.0E-12",
                "a.Store$MockitoMock$41333",
                "a.B$$Lambda$12/0x0001",
                "at hmx.fixes.search.TrueMatches.text"))
        .noneMatch(PortableText::isPortable);
  }

  @Test
  void otherTextIs() {
    assertThat(List.of("", "12:01", "0.1 1234567.0 1.0E-4", "/a/b.txt", "Price$Tag", "E10"))
        .allMatch(PortableText::isPortable);
  }
}
