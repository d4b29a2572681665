package hmx.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hmx.e2e.support.Build;
import hmx.e2e.support.Command;
import hmx.e2e.support.Disk;
import hmx.e2e.support.Generation;
import hmx.e2e.support.Host;
import hmx.e2e.support.Jdk;
import hmx.e2e.support.OnEveryHost;
import hmx.e2e.support.Outcome;
import hmx.e2e.support.Runs;
import hmx.e2e.support.Slow;
import hmx.e2e.support.Subject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the projects in examples/ by the commands of docs/pipelines.md. */
@Slow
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
    addTheUsersOwnTest(project);
    Outcome tests =
        tool("mvn", project)
            .args("-B", "test", "jacoco:report", "-Dsurefire.runOrder=alphabetical")
            .run()
            .assertSucceeded();

    List<Path> files = Disk.filesIn(project.resolve(".evosuite"));
    assertThat(files.stream().filter(file -> file.toString().endsWith(".log")).map(Disk::read))
        .anySatisfy(log -> assertThat(log).contains("* HMX " + Build.version()));
    assertThat(Disk.read(project.resolve("src/test/java/shop/Discount_ESTest.java")))
        .contains(".price(");
    assertThat(tests.output()).containsPattern("Tests run: [1-9]\\d*, Failures: 0, Errors: 0");
    assertThat(tests.output()).containsPattern("(?s)Running shop.Discount_ESTest.*shop.UsersTest");
    assertCovered(project.resolve("target/site/jacoco/jacoco.csv"), "Discount");
  }

  @Test
  void mavenRunsVersion120ForJunit5AndJacoco() {
    Path project = withVersion120(copyOf("maven-1.2.0"));

    tool("mvn", project)
        .args("-B", "compile", "exec:exec", "-Dsearch.seconds=2")
        .run()
        .assertSucceeded();
    tool("mvn", project).args("-B", "test", "jacoco:report").run().assertSucceeded();

    assertThat(Disk.read(project.resolve("src/test/java/shop/Stock_ESTest.java")))
        .contains("org.junit.jupiter.api.Test");
    assertCovered(project.resolve("target/site/jacoco/jacoco.csv"), "Stock");
  }

  @Test
  void gradleDoesSoToo() {
    Path project = withVersion120(copyOf("gradle-1.2.0"));
    shortenSearch(project);

    tool(Build.source("gradlew").toString(), project)
        .args("--no-daemon", "generateTests", "test", "jacocoTestReport")
        .run()
        .assertSucceeded();

    assertCovered(project.resolve("build/reports/jacoco/test/jacocoTestReport.csv"), "Points");
  }

  /** Maven supplies log4j. */
  @OnEveryHost
  void aClassWithALog4jLoggerGetsASuiteThatPasses(Host host) {
    Path project = copyOf("maven");
    addDependency(project, "org.apache.logging.log4j", "log4j-core", "2.23.1");
    tool("mvn", project)
        .args("-B", "dependency:copy-dependencies", "-DoutputDirectory=lib")
        .args("-DincludeGroupIds=org.apache.logging.log4j")
        .run()
        .assertSucceeded();
    Path classes = folder.resolve("classes");
    List<Path> classPath = List.of(classes, project.resolve("lib/*"));
    String jars = Disk.classPath(Disk.filesIn(project.resolve("lib")));
    Jdk.current().compile(List.of(Build.source("tests/subjects/Audit.java")), classes, "-cp", jars);

    Generation generation =
        Runs.brief(folder).host(host).subject(new Subject("subjects.Audit", classPath)).run();

    assertThat(generation.statistic("Coverage")).isOne();
    assertThat(generation.suite().source()).contains("assertEquals((-1)").doesNotContain("catch(");
    generation.suite().jvmFlags(Runs.SHORT_LIVED.toArray(String[]::new)).assertPasses();
  }

  @Test
  void gradleGeneratesAndTests() {
    Path project = copyOf("gradle");
    shortenSearch(project);
    String gradle = runs("gradle") ? "gradle" : Build.source("gradlew").toString();

    Outcome outcome = tool(gradle, project).args("--no-daemon", "generateTests", "test").run();

    assertThat(outcome.assertSucceeded().output()).contains("* HMX " + Build.version());
    assertThat(Disk.read(project.resolve("src/test/java/shop/Postage_ESTest.java")))
        .contains(".cents(");
    assertThat(Disk.read(project.resolve("build/test-results/test/TEST-shop.Postage_ESTest.xml")))
        .containsPattern("tests=\"[1-9]\\d*\" skipped=\"0\" failures=\"0\" errors=\"0\"");
  }

  /** It runs after the generated suite, in the same JVM, and calls nothing that JaCoCo counts. */
  private static void addTheUsersOwnTest(Path project) {
    addDependency(project, "org.mockito", "mockito-core", "5.20.0");
    Disk.copy(
        Build.source("tests/subjects/shop/UsersTest.java"),
        project.resolve("src/test/java/shop/UsersTest.java"));
  }

  private static void addDependency(Path project, String group, String artifact, String version) {
    String dependency =
        "<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>"
                .formatted(group, artifact, version)
            + "</dependency>";
    Path pom = project.resolve("pom.xml");
    Disk.write(pom, Disk.read(pom).replaceFirst("<dependencies>", "$0" + dependency));
  }

  private static void assertCovered(Path report, String className) {
    List<List<String>> rows = Disk.read(report).lines().map(r -> List.of(r.split(","))).toList();
    int branches = rows.get(0).indexOf("BRANCH_COVERED");
    assertThat(rows)
        .filteredOn(row -> row.contains(className))
        .singleElement()
        .satisfies(row -> assertThat(Integer.parseInt(row.get(branches))).isGreaterThan(1));
  }

  private static void shortenSearch(Path project) {
    Path script = project.resolve("build.gradle");
    Disk.write(script, Disk.read(script).replace("search_budget=20", "search_budget=2"));
  }

  private static Path withVersion120(Path project) {
    String runtime = "evosuite-standalone-runtime-1.2.0.jar";
    Path jar =
        Host.all().stream()
            .filter(host -> host.version().equals("1.2.0"))
            .map(Host::jar)
            .filter(host -> Files.exists(host.resolveSibling(runtime)))
            .findFirst()
            .orElseGet(() -> abort("needs 1.2.0 in EVOSUITE_JARS, with " + runtime + " beside it"));
    Disk.copy(jar, project.resolve("evosuite-1.2.0.jar"));
    Disk.copy(jar.resolveSibling(runtime), project.resolve(runtime));
    return project;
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
