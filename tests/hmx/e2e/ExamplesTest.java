package hmx.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hmx.e2e.support.Build;
import hmx.e2e.support.Command;
import hmx.e2e.support.Disk;
import hmx.e2e.support.Jdk;
import hmx.e2e.support.Outcome;
import hmx.e2e.support.Runs;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the projects in examples/ by the commands of docs/pipelines.md. */
class ExamplesTest {
  @TempDir Path folder;

  @Test
  void mavenGeneratesExportsAndTests() {
    Path project = copyOf("maven");

    tool("mvn", project)
        .env("MAVEN_OPTS", "-javaagent:hmx.jar")
        .args("-B", "evosuite:generate", "evosuite:export", "-Dmulti_level_crossover=true")
        .args("-Dcriterion=BRANCH", "-DextraArgs=-Dsearch_budget=2")
        .run()
        .assertSucceeded();
    Outcome tests = tool("mvn", project).args("-B", "test").run().assertSucceeded();

    List<Path> files = Disk.filesIn(project.resolve(".evosuite"));
    assertThat(files.stream().filter(file -> file.toString().endsWith(".log")).map(Disk::read))
        .anySatisfy(log -> assertThat(log).contains("* HMX " + Build.version()));
    assertThat(Disk.read(project.resolve("src/test/java/shop/Discount_ESTest.java")))
        .contains(".price(");
    assertThat(tests.output()).containsPattern("Tests run: [1-9]\\d*, Failures: 0, Errors: 0");
  }

  @Test
  void gradleGeneratesAndTests() {
    Path project = copyOf("gradle");
    Path script = project.resolve("build.gradle");
    Disk.write(script, Disk.read(script).replace("search_budget=20", "search_budget=2"));
    String gradle = runs("gradle") ? "gradle" : Build.source("gradlew").toString();

    Outcome outcome = tool(gradle, project).args("--no-daemon", "generateTests", "test").run();

    assertThat(outcome.assertSucceeded().output()).contains("* HMX " + Build.version());
    assertThat(Disk.read(project.resolve("src/test/java/shop/Postage_ESTest.java")))
        .contains(".cents(");
    assertThat(Disk.read(project.resolve("build/test-results/test/TEST-shop.Postage_ESTest.xml")))
        .containsPattern("tests=\"[1-9]\\d*\" skipped=\"0\" failures=\"0\" errors=\"0\"");
  }

  private Path copyOf(String example) {
    Path project = Disk.copy(Build.source("examples/" + example), folder.resolve(example));
    Disk.copy(Build.jar(), project.resolve("hmx.jar"));
    return project;
  }

  private static boolean runs(String tool) {
    return Command.of("sh", "-c", "\"$0\" --version", tool).run().status() == 0;
  }

  private static Command tool(String name, Path project) {
    assumeTrue(runs(name), "needs " + name + ", which is missing or does not start");
    assumeTrue(Jdk.current().feature() == 17, "the examples are set up for JDK 17");
    return Command.of(name)
        .in(project)
        .env("JAVA_HOME", Jdk.current().home())
        .env("JAVA_TOOL_OPTIONS", String.join(" ", Runs.SHORT_LIVED))
        .timeLimit(Duration.ofMinutes(10));
  }
}
