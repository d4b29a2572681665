package hmx.e2e;

import static hmx.e2e.support.Runs.assertNoComplaints;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hmx.e2e.support.Build;
import hmx.e2e.support.Disk;
import hmx.e2e.support.EvoSuite;
import hmx.e2e.support.Generation;
import hmx.e2e.support.Host;
import hmx.e2e.support.Jdk;
import hmx.e2e.support.OnEveryHost;
import hmx.e2e.support.Runs;
import hmx.e2e.support.Slow;
import hmx.e2e.support.Subject;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.io.TempDir;

/** With no_runtime_dependency a suite needs only JUnit and Mockito, and is safe to run anywhere. */
class PlainSuiteTest {
  @TempDir Path folder;

  @OnEveryHost
  void aProjectWithoutFrameworksGetsOneFileAndIsToldWhatToAdd(Host host) {
    Generation generation = plain(host, compile("Shelf")).run();

    generation.outcome().assertSucceeded();
    assertThat(generation.output())
        .contains("needs junit:junit:4.13.2 and org.mockito:mockito-core", "and dropped nothing");
    assertThat(Disk.filesIn(generation.suite().file().getParent())).hasSize(1);
    assertThat(generation.suite().source())
        .contains("assertThrows(IllegalArgumentException.class", "verify(stock).reorder(")
        .contains("when(stock.count(")
        .doesNotContain("evosuite", "hmx", "throws Throwable");
    generation.suite().assertPassesPlainly();
  }

  @Slow
  @OnEveryHost
  void theProjectsOwnFrameworksAreUsedAndMockitoFillsInjectedFields(Host host) {
    Assumptions.assumeTrue(host.isRelease(), "injection is for the releases");
    List<Path> libraries = new ArrayList<>(Build.dependencies("junit5"));
    libraries.addAll(Build.dependencies("mockito"));
    Build.dependencies("subjects").stream()
        .filter(jar -> jar.getFileName().toString().startsWith("javax.inject"))
        .forEach(libraries::add);
    Path file = Build.source("tests/subjects/java17/shop/ReminderService.java");
    Subject subject = compile(file, "subjects.java17.shop.ReminderService", 17, libraries);

    Generation generation =
        plain(host, subject).option("search_budget", 60).option("chromosome_length", 40).run();

    assertNoComplaints(Runs.assertCrossed(generation));
    assertThat(generation.statistic("Coverage")).isGreaterThan(0.9);
    assertThat(generation.suite().source())
        .contains("org.junit.jupiter.api.Test", "@Mock private Mailer mailer;", "@InjectMocks");
    generation.suite().assertPassesPlainly();
  }

  @OnEveryHost
  void aTestThatTriesAnyHarmIsNeverWritten(Host host) throws IOException {
    Path home = Disk.folder(folder.resolve("home"));
    Path precious = Disk.write(home.resolve("precious"), "keep");
    try (ServerSocket server = new ServerSocket(0, 50, InetAddress.getByName("127.0.0.1"))) {
      String source =
          Disk.read(Build.source("tests/subjects/plain/Deeds.java"))
              .replace("@folder@", home.toString())
              .replace("@port@", "" + server.getLocalPort());
      Path file = Disk.write(folder.resolve("Deeds.java"), source);

      Generation generation =
          plain(host, compile(file, "subjects.plain.Deeds", 8, List.of())).run();

      generation.outcome().assertSucceeded();
      // After 1.0.6 the lambdas have goals too, of which a search reaches more or fewer.
      assertThat(generation.output())
          .contains("confirmed 7 tests")
          .containsPattern(
              "left out [78] tests that cannot be plain, .* (8 of 15|(9|1[01]) of 19) ");
      assertThat(generation.suite().source()).contains("\"idle\"").doesNotContain("tried");
      generation.suite().assertPassesPlainly();
      server.setSoTimeout(1);
      assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);
    }
    assertThat(Disk.filesIn(home)).containsExactly(precious);
  }

  @Slow
  @OnEveryHost
  void aFileThatTheTestNamesGoesUnderTheTemporaryFolder(Host host) {
    Generation generation = plain(host, compile("Notes")).option("test_format", "JUNIT5").run();

    generation.outcome().assertSucceeded();
    assertThat(generation.suite().source())
        .contains("@TempDir File tempDir;", "new File(tempDir, ", "\"saved\"", "\"filled\"")
        .doesNotContain("new File(tempDir, \"\")");
    generation.suite().assertPassesPlainly();
  }

  @Slow
  @OnEveryHost
  void whatNeedsTheClockOrChanceOrFreshStaticStateIsLeftOut(Host host) {
    Generation generation = plain(host, compile("Lasting")).run();

    generation.outcome().assertSucceeded();
    assertThat(generation.output()).contains("1 left static state to others");
    assertThat(generation.suite().source())
        .contains("assertEquals(21, Lasting.fee(", "assertEquals(7, Lasting.fee(")
        .doesNotContain("stop(", "era(", "luck(");
    generation.suite().assertPassesPlainly();
  }

  @Slow
  @OnEveryHost
  void aSuiteChoosesItsLocaleWhereThatKeepsAnAssertion(Host host) {
    Generation generation = plain(host, compile("Receipt")).run();

    generation.outcome().assertSucceeded();
    assertThat(generation.suite().source())
        .contains("Locale.setDefault(Locale.US);", "\"12 of them\"")
        .doesNotContain("\"2.50\"", "assertFalse(Receipt.seesFolders())");
    generation.suite().jvmFlags("-Duser.language=ar", "-Duser.country=EG").assertPassesPlainly();
  }

  @Slow
  @OnEveryHost
  void aBuilderThatOnlyItsOuterClassMakesGetsTests(Host host) {
    Assumptions.assumeTrue(host.isRelease(), "the cure is for the releases");
    Path file = Build.source("tests/subjects/plain/Parcel.java");
    Generation generation =
        plain(host, compile(file, "subjects.plain.Parcel$Builder", 8, List.of())).run();

    assertThat(generation.suite().source())
        .contains("Parcel.builder()", "\"filled\"", "\"empty\"")
        .doesNotContainPattern("assertSame\\((\\w+), (\\w+)\\);\\s+assertSame\\(\\2, \\1\\)");
    generation.suite().assertPassesPlainly();
  }

  @Slow
  @OnEveryHost
  void nothingIsAssertedThatAnotherOrderJdkOrZoneWouldChange(Host host) {
    Generation generation = plain(host, compile("Fickle")).run();

    generation.outcome().assertSucceeded();
    String source = generation.suite().source();
    assertThat(source).doesNotContain("fieldsOfFloat(", "shiftSince1970(");
    assertThat(source.contains("logIn(") && source.contains("assertTrue(Fickle.isAnonymous())"))
        .isFalse();
    assertThat(source).contains("@SuppressWarnings(\"rawtypes\")");
    generation.suite().assertPassesPlainly();
  }

  @Slow
  @OnEveryHost
  void noTestReliesOnThePackagesThatTheAgentOpens(Host host) {
    Assumptions.assumeTrue(Jdk.current().feature() >= 16, "older JDKs leave javac open");
    Generation generation = plain(host, compile("Plugin")).run();

    assertThat(generation.suite().source()).contains("Plugin.twice(").doesNotContain("from javac");
  }

  @OnEveryHost
  void theSearchUsesNoConstantOfALaterJdk(Host host) {
    Assumptions.assumeTrue(Jdk.current().feature() > 8, "JDK 8 has no later constants");
    Generation generation = plain(host, compile("Places")).run();

    generation.outcome().assertSucceeded();
    assertThat(generation.output()).contains("dropped nothing");
    assertThat(generation.suite().source()).contains("\"middling\"", "\"early\"");
  }

  private EvoSuite plain(Host host, Subject subject) {
    return Runs.brief(folder)
        .host(host)
        .subject(subject)
        .overTests()
        .hmx()
        .args("-seed", 1)
        .option("no_runtime_dependency", true);
  }

  private Subject compile(String name) {
    Path file = Build.source("tests/subjects/plain/" + name + ".java");
    return compile(file, "subjects.plain." + name, 8, List.of());
  }

  private Subject compile(Path file, String name, int release, List<Path> libraries) {
    List<Path> classPath = new ArrayList<>(List.of(folder.resolve("classes")));
    classPath.addAll(libraries);
    Jdk.compilerFor(release)
        .compile(
            List.of(file),
            classPath.get(0),
            "-g",
            "--release",
            release,
            "-sourcepath",
            Build.source("tests"),
            "-cp",
            Disk.classPath(classPath));
    return new Subject(name, classPath);
  }
}
