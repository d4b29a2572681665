package hmx.shim;

import static org.assertj.core.api.Assertions.assertThat;

import hmx.probes.observe.Watcher;
import hmx.shim.bridge.RequestWriter;
import hmx.shim.bridge.Settings;
import hmx.shim.translate.Ids;
import hmx.shim.translate.PairEditor;
import hmx.shim.translate.TestEncoder;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import org.evosuite.Properties;
import org.evosuite.coverage.mutation.Mutation;
import org.evosuite.coverage.mutation.MutationObserver;
import org.evosuite.coverage.mutation.MutationPool;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.execution.ExecutionResult;
import org.evosuite.testcase.execution.TestCaseExecutor;
import org.evosuite.testcase.statements.NullStatement;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Which executions count. {@code Ledger.sign} asks whether its argument is over 1000. */
class WatcherTest {
  private final Watcher watcher = new Watcher();
  private final Operator operator = Hosted.operator(Settings.Preset.EXTENDED, 1);

  /** What the next request would say. */
  private record Seen(List<Integer> micros, List<Integer> goals, Map<Integer, TestCase> finds) {
    long sides() {
      return goals.stream().filter(goal -> goal % 4 < 2).count();
    }

    boolean isNothing() {
      return micros.isEmpty() && goals.isEmpty() && finds.isEmpty();
    }
  }

  @BeforeAll
  static void startEvoSuite() throws Exception {
    Hosted.startWithMutants();
  }

  @BeforeEach
  void watch() {
    TestCaseExecutor.getInstance().addObserver(watcher);
  }

  @AfterEach
  void stopWatching() {
    TestCaseExecutor.getInstance().removeObserver(watcher);
  }

  private static TestBuilder calling(String method, int... amounts) throws Exception {
    TestBuilder builder = new TestBuilder();
    for (int each : amounts) {
      builder.call(Hosted.subject().getMethod(method, int.class), null, builder.literal(each));
    }
    return builder;
  }

  private Seen seen() {
    RequestWriter out = new RequestWriter();
    watcher.endTimedOutTest();
    watcher.finds.select(operator.advisor, operator.ids);
    watcher.costs.write(out, new Ids());
    Map<Integer, TestCase> finds = watcher.finds.write(out, new TestEncoder(out, new Ids(), true));
    watcher.finds.sent();
    ByteBuffer in = out.request().flip();
    List<Integer> micros = Requests.list(in, () -> Requests.skip(in, Integer.BYTES).getInt());
    return new Seen(micros, Requests.list(in, in::getInt), finds);
  }

  private Seen run(TestBuilder builder) {
    TestCaseExecutor.runTest(builder.test);
    return seen();
  }

  @Test
  void aTestIsAFindIfItComesNearerOrIsAmongTheFirstOfItsMethod() throws Exception {
    assertThat(run(calling("sign", 10, 10, 10, 10)).finds()).hasSize(1);
    assertThat(run(calling("sign", 10, 5)).finds()).isEmpty();
    assertThat(run(calling("sign", 5, 990)).finds()).hasSize(1);
    assertThat(run(calling("sign", 1, 1, 1, 1, 1, 1, 1, 1)).finds()).hasSize(1);
  }

  @Test
  void aCoveredGoalIsReportedOnce() throws Exception {
    assertThat(run(calling("sign", 0)).sides()).isEqualTo(1);
    assertThat(run(calling("sign", 0)).goals()).isEmpty();
    assertThat(run(calling("sign", 0, 2000)).sides()).isEqualTo(1);
  }

  @Test
  void aCallCostsInProportionToTheLinesThatItRuns() throws Exception {
    List<Integer> micros = run(calling("spin", 100, 1000)).micros();

    assertThat(micros).hasSize(2);
    assertThat((double) micros.get(1) / micros.get(0)).isBetween(9.0, 11.0);
    assertThat(seen().micros()).isEmpty();
  }

  @Test
  void aRunUnderAMutantDoesNotCount() throws Exception {
    TestBuilder small = calling("sign", 0);
    List<Mutation> mutants = MutationPool.getMutants();
    assertThat(mutants).anyMatch(mutant -> mutant.getMethodName().startsWith("sign"));
    for (Mutation mutant : mutants) {
      MutationObserver.activateMutation(mutant);
      TestCaseExecutor.runTest(small.test);
      MutationObserver.deactivateMutation();
    }

    assertThat(seen().isNothing()).isTrue();
    assertThat(run(calling("sign", 2000)).sides()).isEqualTo(1);
  }

  @Test
  void aTestThatTheHostDiscardsDoesNotCount() throws Exception {
    TestBuilder builder = calling("sign", 2000);
    builder.call(
        Hosted.subject().getMethod("rename", String.class),
        builder.test.addStatement(new NullStatement(builder.test, Hosted.subject())),
        builder.literal("name"));

    assertThat(TestCaseExecutor.runTest(builder.test).hasTestException()).isTrue();
    assertThat(seen().isNothing()).isTrue();
    assertThat(run(calling("sign", 2000)).sides()).isEqualTo(1);
  }

  @Test
  void ofATestThatTimesOutOnlyTheCostOfTheStuckCallCounts() throws Exception {
    TestBuilder builder = calling("sign", 2000);
    builder.call(Thread.class.getMethod("sleep", long.class), null, builder.literal(600_000L));

    ExecutionResult result = TestCaseExecutor.getInstance().execute(builder.test, 1500);
    Seen seen = seen();

    assertThat(result.hasTimeout()).isTrue();
    assertThat(seen.goals()).isEmpty();
    assertThat(seen.finds()).isEmpty();
    assertThat(seen.micros()).containsExactly(Properties.TIMEOUT * 1000);
  }

  @Test
  void aFindOutlivesChangesToItsTest() throws Exception {
    TestBuilder builder = calling("sign", 10);
    watcher.finds.hold(run(builder).finds());
    builder.test.chop(0);

    assertThat(watcher.finds.get(PairEditor.FIRST_FIND).toCode()).contains("sign(");
    watcher.finds.forget(PairEditor.FIRST_FIND);
    assertThat(watcher.finds.get(PairEditor.FIRST_FIND)).isNull();
  }
}
