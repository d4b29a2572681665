package hmx.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hmx.e2e.support.Disk;
import hmx.e2e.support.Generation;
import hmx.e2e.support.Host;
import hmx.e2e.support.Jdk;
import hmx.e2e.support.OnEveryHost;
import hmx.e2e.support.OnEveryHostAndJdk;
import hmx.e2e.support.Probe;
import hmx.e2e.support.Runs;
import hmx.e2e.support.Slow;
import hmx.e2e.support.Subject;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** EvoSuite's stand-ins for JDK classes, against the JDK that runs. */
class JdkMocksTest {
  private static final String MODERN = "subjects.java11.Modern";
  private static final String WALKS = "subjects.java11.Walks";

  @TempDir Path folder;

  @OnEveryHostAndJdk
  void everyMockedClassAgreesWithTheJdk(Host host, Jdk jdk) {
    List<String> lines = probe(host, jdk);

    assertThat(lines).contains("compared java.util.UUID", "compared java.io.FileWriter");
    assertThat(lines).filteredOn(line -> line.startsWith("agrees")).hasSizeGreaterThan(100);
    assertThat(lines).filteredOn(line -> line.matches("(dangling|unmocked|differs) .*")).isEmpty();
  }

  @OnEveryHostAndJdk
  void aClassDoesTheSameWithMocksAndWritesNoFile(Host host, Jdk jdk) {
    assumeTrue(jdk.feature() >= 11, "the class uses Java 11");
    Subject.compile(MODERN, 11, folder);

    List<String> mocked = probe(host, jdk, "mocked", MODERN);
    assertThat(textFiles()).isEmpty();
    List<String> plain = probe(host, jdk, "plain", MODERN);

    assertThat(textFiles()).isNotEmpty();
    assertThat(plain).contains("printed gives onetwo").noneMatch(line -> line.contains("thrown"));
    assertThat(mocked).isEqualTo(plain);
  }

  @OnEveryHostAndJdk
  void seededWalksThroughFilesChanceAndDatesAgreeWithTheJdk(Host host, Jdk jdk) {
    assumeTrue(jdk.feature() >= 11, "the class uses Java 11");
    Subject.compile(WALKS, 11, folder);

    List<String> mocked = probe(host, jdk, "mocked", WALKS);
    assertThat(folder.resolve("walk0")).doesNotExist();
    List<String> plain = probe(host, jdk, "plain", WALKS);

    assertThat(plain).hasSizeGreaterThan(2800).noneMatch(line -> line.contains("thrown"));
    for (int i = 0; i < plain.size(); i++) {
      assertThat(mocked.get(i)).isEqualTo(plain.get(i));
    }
  }

  @OnEveryHostAndJdk
  void aSuiteThatDoesNotAskKeepsTheResultsThatItWasMadeWith(Host host, Jdk jdk) {
    Subject.compile("subjects.truth.StandIns", 8, folder);

    assertThat(probe(host, jdk, "unasked", "subjects.truth.StandIns"))
        .contains("dice gives thrown java.lang.ArithmeticException");
  }

  @OnEveryHost
  void itsMethodReferencesStayAsTheyWereEvenBeforeItStarts(Host host) {
    String name = "subjects.truth.Referring";
    Subject.compile(name, 8, folder);

    assertThat(probe(host, Jdk.current(), "older", name)).contains("isReal gives true");
    assertThat(probe(host, Jdk.current(), "mocked", name)).contains("isReal gives false");
  }

  @OnEveryHost
  void seededComparisonsInTheSearchAgreeWithTheJdk(Host host) {
    Subject.compile("subjects.truth.Verdicts", 8, folder);

    String output =
        Probe.run("VerdictProbe", folder, host, Jdk.current(), "subjects.truth.Verdicts")
            .assertSucceeded()
            .stdout();

    assertThat(output.lines().filter(line -> line.startsWith("varies "))).as(output).hasSize(23);
    assertThat(output).doesNotContain("differs ");
  }

  @OnEveryHostAndJdk
  void everyWayToTheClockIsScriptedAndKeptOutOfTests(Host host, Jdk jdk) {
    assumeTrue(jdk.feature() >= 11, "the probe reads the JDK's modules");

    String output = Probe.run("ClockProbe", folder, host, jdk).assertSucceeded().stdout();

    assertThat(output).contains("Clock.tickMillis(", "Chronology.dateNow()", "LocalDate.now()");
    assertThat(output.lines().filter(line -> line.startsWith("open "))).isEmpty();
  }

  @Slow
  @OnEveryHost
  void itsSuiteAssertsWhatItReallyDoes(Host host) {
    Generation generation =
        Runs.brief(folder)
            .host(host)
            .subject(MODERN, 11)
            .overTests()
            .args("-seed", 1)
            .option("assertion_strategy", "ALL")
            .run();

    Runs.assertNoComplaints(generation);
    assertThat(generation.suite().source())
        .contains("123e4567-e89b", "1970-01-01 00:00", "86400000L", "onetwo", ".knowsItself()")
        .doesNotContain("catch(");
    generation.suite().jvmFlags(Runs.SHORT_LIVED.toArray(String[]::new)).assertPasses();
    assertThat(textFiles()).isEmpty();
  }

  private List<String> probe(Host host, Jdk jdk, Object... arguments) {
    String output = Probe.run("MockProbe", folder, host, jdk, arguments).assertSucceeded().stdout();
    return output.lines().filter(line -> line.matches("\\w+ .*")).toList();
  }

  private List<Path> textFiles() {
    return Disk.filesIn(folder).stream().filter(file -> file.toString().endsWith(".txt")).toList();
  }
}
