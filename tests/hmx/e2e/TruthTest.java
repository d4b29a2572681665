package hmx.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import hmx.e2e.support.EvoSuite;
import hmx.e2e.support.Generation;
import hmx.e2e.support.Host;
import hmx.e2e.support.OnEveryHost;
import hmx.e2e.support.Runs;
import hmx.e2e.support.Slow;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** Classes that once got false or failing tests. Confirming must find nothing to drop in these. */
class TruthTest {
  @TempDir Path folder;

  @OnEveryHost
  void noFrameOfOursIsNamedWithTheFlagOff(Host host) {
    Generation generation =
        search(host, "NullMatch", 8)
            .option("multi_level_crossover", false)
            .option("criterion", "BRANCH:EXCEPTION")
            .option("null_probability", 0.5)
            .run();

    Runs.assertNoComplaints(generation);
    assertThat(generation.suite().source())
        .contains("catch(NullPointerException")
        .doesNotContain("hmx.", "Unstable");
  }

  @OnEveryHost
  void aStoredComparisonIsItsVerdict(Host host) {
    Generation generation = confirmed(search(host, "Account", 8));

    assertThat(generation.statistic("Coverage")).isOne();
    assertThat(generation.suite().source())
        .contains("new Account(\"administrator\")", "assertEquals(1000, ", "assertEquals(10, ");
  }

  @OnEveryHost
  void standInsGiveWhatJavaGives(Host host) {
    String source = confirmed(search(host, "StandIns", 8)).suite().source();

    assertThat(source)
        .contains(".headers()", ".offset()", ".dice()", ".appended()", ".scanned()", "\"right\"")
        .doesNotContain("\"wrong\"");
  }

  @OnEveryHost
  void aStaticCounterIsReset(Host host) {
    String source = confirmed(search(host, "Ids", 8)).suite().source();

    assertThat(source)
        .contains("assertEquals(101L, ")
        .containsPattern("assertEquals\\(.*twice\\(|twice\\(.*\\s+assertEq");
  }

  @OnEveryHost
  void soIsAllOtherStaticState(Host host) {
    String source = confirmed(search(host, "Statics", 8)).suite().source();

    assertThat(source).contains(".hit(", ".intern(", ".log(", ".borrow(", "assertEquals(101L, ");
  }

  @OnEveryHost
  void anAnswerKeepsToItsBoundOrIsTheArgument(Host host) {
    EvoSuite run = search(host, "Stubbed", 8).option("search_budget", 20);
    String source = confirmed(run.option("null_probability", 0.9)).suite().source();

    assertThat(source).contains(".save(").doesNotContain("ClassCastException", "MockitoMock");
    if (host.isRelease()) {
      assertThat(source).contains("thenAnswer(call -> call.getArgument(0))", "\"itself\"");
    }
  }

  @OnEveryHost
  void aMockThatWasGivenNullAnswersAsInTheSearch(Host host) {
    assertThat(confirmed(search(host, "Nameless", 8)).suite().source())
        .contains("mock(Nameless.Register.class", "\"nobody\"");
  }

  @Slow
  @OnEveryHost
  void aMockedClassAnswersThroughAGenericInterface(Host host) {
    assertThat(confirmed(search(host, "Bridged", 8)).suite().source())
        .contains("mock(Bridged.Critic.class", "\"good\"");
  }

  @Slow
  @OnEveryHost
  void aMockIsNotAskedForItsTextWhereOtherObjectsAre(Host host) {
    assertThat(confirmed(search(host, "Shown", 8)).suite().source())
        .contains("mock(Shown.Part.class", "\"named\"", "assertEquals(\"7\", ");
  }

  @OnEveryHost
  void noTestBreaksAnAssertOfAnotherClass(Host host) {
    EvoSuite run = search(host, "Spans", 8).option("search_budget", 30);

    assertThat(confirmed(run).suite().source()).contains("describe(7)", "describe(70)");
  }

  @OnEveryHost
  void noTestReadsTheRealClock(Host host) {
    String source =
        confirmed(
                Runs.brief(folder)
                    .host(host)
                    .subject("subjects.java17.shop.Pricing", 17)
                    .overTests()
                    .args("-seed", 1)
                    .hmx())
            .suite()
            .source();

    assertThat(source).contains(".quote(").doesNotContain("InstantSource.system", "tickMillis");
  }

  @OnEveryHost
  void nothingOfThisMachineIsAsserted(Host host) {
    Generation generation =
        confirmed(search(host, "Nio", 8).option("criterion", "BRANCH:WEAKMUTATION"));

    assertThat(generation.suite().source().lines().filter(line -> line.contains("assert")))
        .isNotEmpty()
        .noneMatch(line -> line.contains(folder.toString()))
        .noneMatch(line -> line.contains(System.getProperty("java.version")));
    assertThat(generation.suite().source()).contains(".where(", ".runtime(");
    assertThat(folder.resolve("data")).doesNotExist();
  }

  @OnEveryHost
  void theProjectMayHaveItsOwnTimeUnit(Host host) {
    EvoSuite run = search(host, "Rental", 8).option("criterion", "BRANCH:OUTPUT");
    String source = confirmed(run).suite().source();

    assertThat(source).contains("subjects.truth.TimeUnit.WEEK", "TimeUnit.MILLISECONDS");
    assertThat(folder.resolve("rental.txt")).doesNotExist();
  }

  @OnEveryHost
  void aNameMayHaveADollar(Host host) {
    EvoSuite run = search(host, "Price$Tag", 8).option("criterion", "BRANCH:OUTPUT");

    assertThat(confirmed(run).suite().source())
        .contains("new Price$Tag()", "\"dear\"", "\"cheap\"");
  }

  @OnEveryHost
  void aHandlerGetsNoCreditForCatchingAGuard(Host host) {
    Generation generation =
        confirmed(search(host, "Guarded", 8).option("criterion", "LINE:BRANCH"));

    assertThat(generation.suite().source())
        .contains("\"small\"", "\"refused\"", ".count(")
        .doesNotContain("\"caught\"", "-7777", "count(\"\", \"");
    assertThat(generation.output()).doesNotContain("criterion LINE: 100%");
  }

  @OnEveryHost
  void genericTypesThatDoNotFitCostNoTest(Host host) {
    assertThat(confirmed(search(host, "Chain", 8)).suite().source())
        .contains("= new Chain();", "assertEquals(2, chain.count(", "Chain.first(");
  }

  @OnEveryHost
  void theTraceThrowsNothingIntoTheCode(Host host) {
    EvoSuite run = search(host, "Delegating", 8).option("criterion", "BRANCH:EXCEPTION");

    assertThat(confirmed(run).suite().source()).contains("exceeds_returnsTrue");
  }

  @OnEveryHost
  void aTextThatChangesItsObjectSpoilsNoAssertion(Host host) {
    EvoSuite run = search(host, "Receipt", 8).option("criterion", "BRANCH:WEAKMUTATION:OUTPUT");

    assertThat(confirmed(run).suite().source()).contains(".add(", ".length()");
  }

  private EvoSuite search(Host host, String name, int release) {
    return Runs.brief(folder)
        .host(host)
        .subject("subjects.truth." + name, release)
        .overTests()
        .args("-seed", 1)
        .hmx();
  }

  private static Generation confirmed(EvoSuite run) {
    Generation generation = run.run();
    generation.outcome().assertSucceeded();
    Runs.assertNoComplaints(generation);
    assertThat(generation.output()).containsPattern("HMX: confirmed [1-9].*dropped nothing");
    return generation;
  }
}
