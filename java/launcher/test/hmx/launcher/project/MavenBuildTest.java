package hmx.launcher.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MavenBuildTest {
  @Test
  void aModelWithPropertiesThatAreNoXmlIsRead(@TempDir Path folder) throws IOException {
    String declaration = "<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?>\n";
    String model =
        declaration
            + "<!-- Generated -->\n"
            + declaration
            + "<project><properties><a?>1</a?></properties>\u00e9</project>";
    Path file = Files.writeString(folder.resolve("pom.xml"), model, StandardCharsets.ISO_8859_1);

    assertThat(MavenBuild.parse(file).getTextContent()).isEqualTo("\u00e9");
  }
}
