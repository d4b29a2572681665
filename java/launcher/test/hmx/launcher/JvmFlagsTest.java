package hmx.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JvmFlagsTest {
  @Test
  void dropsFlagsThatTheEnvironmentSupplies() {
    List<String> flags = List.of("-javaagent:/a b/j.jar", "-Dq=it's", "-Xss1m", "-Xmx1g", "-ea");
    Map<String, String> environment =
        Map.of(
            "JAVA_TOOL_OPTIONS", " -javaagent:'/a b/j.jar'\t\"-Dq=it's\" ",
            "JDK_JAVA_OPTIONS", "-Xss1m",
            "_JAVA_OPTIONS", "-ea");

    assertThat(JvmFlags.withoutInherited(flags, environment)).containsExactly("-Xmx1g");
  }

  @Test
  void dropsFlagsFromFilesThatTheEnvironmentNames(@TempDir Path folder) throws IOException {
    Path options = Files.writeString(folder.resolve("options"), "-Xss1m\r\n-Dv='a b'\r\n");
    Path arguments = Files.writeString(folder.resolve("my arguments"), "# -Xmx1g\r\n-ea\r\n");
    Map<String, String> environment =
        Map.of(
            "JAVA_TOOL_OPTIONS", "-XX:VMOptionsFile=" + options,
            "JDK_JAVA_OPTIONS", "\"@" + arguments + "\"");

    assertThat(
            JvmFlags.withoutInherited(List.of("-Xss1m", "-Dv=a b", "-ea", "-Xmx1g"), environment))
        .containsExactly("-Xmx1g");
  }

  @Test
  void keepsAFlagThatIsOnTheCommandLineAsWell() {
    List<String> flags = List.of("-Xmx1g", "-Xmx2g", "-Xmx1g");

    assertThat(JvmFlags.withoutInherited(flags, Map.of("JAVA_TOOL_OPTIONS", "-Xmx1g")))
        .containsExactly("-Xmx2g", "-Xmx1g");
  }
}
