package hmx.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import hmx.e2e.support.Build;
import hmx.e2e.support.Command;
import hmx.e2e.support.Disk;
import hmx.e2e.support.Outcome;
import hmx.e2e.support.Slow;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A slip in a patch fails the build of a copy of the sources. */
@Slow
class BuildTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "jdk/SealedTypes, Class<?> type), Enum<?> type), type.isEnum(), type == null, 'isEnumOrSealed"
        + " has 0 matches'",
    "search/WrongReceivers, void checkReceiver, void check, '', '', 'one public static method"
        + " checkReceiver'",
    "search/WrongReceivers, '(Method method,', '(Method method, int more,', '', '', VerifyError",
    "jdk/SealedTypes, logs an error, says so, '', '', 'stale in compatibility.md'"
  })
  void itNamesTheSlip(
      String fix, String old, String slip, String other, String toCompile, String message) {
    for (String each :
        List.of(
            "java",
            "gradle",
            "gradlew",
            "scripts",
            "docs",
            "build.gradle",
            "settings.gradle",
            "gradle.properties",
            "Cargo.toml")) {
      Command.of("cp", "-R", Build.source(each), folder).run().assertSucceeded();
    }
    Path file = folder.resolve("java/fixes/main/hmx/fixes/" + fix + ".java");
    Disk.write(file, Disk.read(file).replace(old, slip).replace(other, toCompile));

    String build =
        "source scripts/lib/common.sh; source scripts/lib/tools.sh; run_gradle checkPatches"
            + " checkPatchTables";
    Outcome outcome =
        Command.of("bash", "-c", build)
            .in(folder)
            .env("HMX_BUILD_DIR", folder.resolve("build"))
            .timeLimit(Duration.ofMinutes(10))
            .run();

    assertThat(outcome.status()).as("status of %s", outcome).isNotZero();
    assertThat(outcome.output()).contains(message);
  }
}
