package hmx.shim;

import static org.assertj.core.api.Assertions.assertThat;

import hmx.probes.observe.TrialRunner;
import hmx.probes.observe.TrialRunner.Trial;
import hmx.probes.observe.Watcher;
import hmx.shim.Requests.Report;
import hmx.shim.bridge.RequestWriter;
import hmx.shim.bridge.Settings;
import hmx.subject.Checks;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.util.List;
import org.evosuite.TestGenerationContext;
import org.evosuite.runtime.RuntimeSettings;
import org.evosuite.testcase.statements.NullStatement;
import org.evosuite.testcase.variable.VariableReference;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Trials of real class files, as the host instruments them, on the host's executor. */
class TrialRunnerTest {
  private TrialRunner runner = runner(false);

  private static TrialRunner runner(boolean timed) {
    return new TrialRunner(
        new Watcher(), Hosted.operator(Settings.Preset.EXTENDED, 1).advisor, timed);
  }

  @BeforeAll
  static void startEvoSuite() throws Exception {
    Hosted.start();
  }

  private static Class<?> checks() throws ClassNotFoundException {
    return TestGenerationContext.getInstance()
        .getClassLoaderForSUT()
        .loadClass(Checks.class.getName());
  }

  private static Trial trial(Method method, Object argument) {
    Trial trial = new Trial();
    TestBuilder builder = new TestBuilder(trial.test);
    builder.call(method, null, builder.literal(argument));
    return trial;
  }

  private static Trial sign(int amount) throws Exception {
    return trial(Hosted.subject().getMethod("sign", int.class), amount);
  }

  private static Trial check(String method, String text) throws Exception {
    Trial trial = trial(checks().getMethod(method, String.class), text);
    trial.watched = true;
    return trial;
  }

  private List<Report> run(Trial... trials) {
    runner.run(List.of(trials));
    RequestWriter out = new RequestWriter();
    runner.write(out);
    ByteBuffer in = out.request().flip();
    return Requests.list(in, () -> Requests.report(in));
  }

  private List<String> compared(String method, String text) throws Exception {
    return run(check(method, text)).get(0).comparisons();
  }

  @Test
  void onlyNewsIsReportedInFull() throws Exception {
    List<Report> reports = run(sign(10), sign(5), sign(990));

    assertThat(reports).extracting(Report::news).containsExactly(true, false, true);
    assertThat(reports.get(1).comparisons()).isEmpty();
    assertThat(reports.get(2).comparisons()).containsExactly("990 = 1000");
    assertThat(reports.get(2).distances()).contains(0.0, 11.0);
  }

  @Test
  void aNullIsReportedAndTheLineThatDiedOfItIsAGoal() throws Exception {
    Trial trial = new Trial();
    VariableReference none = trial.test.addStatement(new NullStatement(trial.test, char[].class));
    new TestBuilder(trial.test)
        .call(Hosted.subject().getMethod("spells", char[].class), null, none);

    Report report = run(trial).get(0);

    assertThat(report.nulls()).isEqualTo(1);
    assertThat(report.distances()).containsExactly(0.0, 1.0);
  }

  @Test
  void anExceptionEndsOnlyItsOwnTrial() throws Exception {
    assertThat(run(check("parsers", "int"), sign(1)))
        .extracting(Report::completed)
        .containsExactly(1, 2);
  }

  @Test
  void recordsNumbersOfEveryType() throws Exception {
    assertThat(compared("numbers", "xy"))
        .contains(
            "2 = 7",
            "10000000000 = 70000000000",
            "1.0 = 0.25",
            "120 = 113",
            "121 = 55",
            "2.0 = 2.5");
  }

  @Test
  void recordsTheCasesOfASwitch() throws Exception {
    assertThat(compared("switches", "x"))
        .contains("1 = 40", "1 = 41", "'x' = 'get'", "'x' = 'put'");
  }

  @Test
  void recordsTestsAndSearchesOfStrings() throws Exception {
    assertThat(compared("strings", "x"))
        .contains(
            "'a' = 'x'",
            "'x' starts 'b'",
            "'x' ends 'c'",
            "'x' has '='",
            "'x' has 'd'",
            "'x' has 'e'")
        .contains("'x' split ';'", "'x' delimited ',:'", "'x' matches '[0-9]+'");
  }

  @Test
  void recordsWhatALookUpCouldHaveFound() throws Exception {
    assertThat(compared("lookUps", "x"))
        .contains("'x' key null", "'x' = 'one'", "'x' = 'two'", "1 = 33");
  }

  @Test
  void recordsTheFormatOfAParserThatThrows() throws Exception {
    assertThat(compared("parsers", "int")).endsWith("'int' parsed 'integer'");
    assertThat(compared("parsers", "date")).endsWith("'date' parsed 'date'");
    assertThat(compared("parsers", "own date")).endsWith("'own date' = '23/11/14'");
    assertThat(compared("parsers", "a uri")).endsWith("'a uri' parsed 'uri'");
    assertThat(compared("parsers", "base 64")).endsWith("'base 64' parsed 'base64'");
    assertThat(compared("parsers", "day")).contains("'day' = 'SUNDAY'");
    assertThat(compared("parsers", "x")).contains("'x' = 'RED'", "'x' = 'GREEN'");
  }

  @Test
  void hooksRunNoneOfTheUsersCode() throws Exception {
    assertThat(compared("touchy", "x")).contains("'x' key null").endsWith("1 = 77");
  }

  @Test
  void hookedCodeComputesWhatThePlainCodeDoes() throws Exception {
    for (String method : List.of("numbers", "switches", "strings", "lookUps")) {
      for (String text : List.of("one", "put", "b=", "x7", "a;b;c;d;e", "qq", "1234567", "xy")) {
        assertThat(checks().getMethod(method, String.class).invoke(null, text))
            .isEqualTo(Checks.class.getMethod(method, String.class).invoke(null, text));
      }
    }
  }

  @Test
  void aLongLoopLeavesItsFirstAndLastComparisons() throws Exception {
    assertThat(compared("loop", "x"))
        .hasSizeLessThan(60)
        .startsWith("0 = 9000")
        .endsWith("'x' = 'last'");
  }

  @Test
  void hugeStringsStayWithinTheBound() throws Exception {
    List<String> comparisons = compared("huge", "abc");

    assertThat(String.join("", comparisons).length()).isBetween(2000, 18_000);
  }

  @Test
  void aTrialThatRunsAwayIsStoppedAndDoesNotCount() throws Exception {
    long hostsLimit = RuntimeSettings.maxNumberOfIterationsPerLoop;
    RuntimeSettings.maxNumberOfIterationsPerLoop = -1;
    List<Report> reports = run(check("fork", "x".repeat(60)), sign(1));
    RuntimeSettings.maxNumberOfIterationsPerLoop = hostsLimit;

    assertThat(reports.get(0).micros()).isGreaterThanOrEqualTo(10_000);
    assertThat(reports.get(0).comparisons()).isEmpty();
    assertThat(reports).extracting(Report::news).containsExactly(false, true);
  }

  @Test
  void aTrialThatIsStuckInTheJdkEndsItsRoundOnly() throws Exception {
    runner = runner(true);
    Trial stuck = trial(Thread.class.getMethod("sleep", long.class), 600_000L);

    assertThat(run(stuck, sign(1))).extracting(Report::micros).containsExactly(1_000_000);
    assertThat(run(sign(1))).extracting(Report::news).containsExactly(true);
  }
}
