package hmx.e2e.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import hmx.e2e.support.Build;
import hmx.e2e.support.Command;
import hmx.e2e.support.Disk;
import hmx.e2e.support.Host;
import hmx.e2e.support.Jdk;
import hmx.e2e.support.Outcome;
import java.nio.file.Path;

/** A home folder whose settings.xml always has a mirror, so that no test reaches Maven Central. */
final class MavenUser {
  private final Path home;

  MavenUser(Path folder, String mirrorUrl, String otherSettings) {
    home = folder.resolve("a user's hôme");
    Disk.write(
        home.resolve(".m2/settings.xml"),
        """
        <settings xmlns="http://maven.apache.org/SETTINGS/1.2.0">
          <mirrors><mirror><id>ours</id><mirrorOf>*</mirrorOf><url>%s</url></mirror></mirrors>
          %s
        </settings>
        """
            .formatted(mirrorUrl, otherSettings));
  }

  /** Where EvoSuite belongs in the local repository. */
  Path jar() {
    return home.resolve(".m2/repository").resolve(Mirror.JAR_PATH);
  }

  /** The command {@code java -jar hmx.jar --evosuite-jar}. */
  Command askForJar(String... jvmFlags) {
    return Jdk.current()
        .java()
        .env("MAVEN_HOME", home.resolve("no-maven"))
        .env("MAVEN_OPTS", null)
        .env("MAVEN_ARGS", null)
        .args("-Duser.home=" + home)
        .args((Object[]) jvmFlags)
        .args("-jar", Build.jar(), "--evosuite-jar");
  }

  /** Asserts that the run printed the jar's path, and that the jar is whole and alone. */
  void assertGotJar(Outcome outcome) {
    assertThat(outcome.assertSucceeded().stdout()).isEqualTo(jar() + "\n");
    assertThat(jar()).hasSameBinaryContentAs(Host.central().jar());
    assertThat(Disk.filesIn(jar().getParent())).containsExactly(jar());
  }

  void assertNothingKept() {
    assertThat(Disk.filesIn(jar().getParent())).isEmpty();
  }
}
