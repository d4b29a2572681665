package hmx.evosuite;

import static hmx.bridge.Settings.Preset.EXTENDED;
import static org.assertj.core.api.Assertions.assertThat;

import hmx.bridge.RequestWriter;
import hmx.evosuite.observe.Distances;
import hmx.evosuite.observe.Finds;
import hmx.evosuite.translate.Ids;
import hmx.evosuite.translate.PairEditor;
import hmx.evosuite.translate.TestEncoder;
import java.nio.ByteBuffer;
import java.util.Map;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.TestChromosome;
import org.evosuite.testcase.execution.ExecutionResult;
import org.evosuite.testcase.execution.TestCaseExecutor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** {@code Ledger.sign} has one decision: whether its argument is over 1000. */
class FindsTest {
  private static final int MARK_BYTES = 16;

  private final Finds finds = new Finds();
  private final RequestWriter out = new RequestWriter();

  @BeforeAll
  static void startEvoSuite() throws Exception {
    Hosted.start();
  }

  @BeforeEach
  void watch() {
    TestCaseExecutor.getInstance().addObserver(finds);
    Distances.active = finds.distances;
  }

  @AfterEach
  void stopWatching() {
    TestCaseExecutor.getInstance().removeObserver(finds);
    Distances.active = null;
  }

  private static TestBuilder signs(int... amounts) throws Exception {
    TestBuilder builder = new TestBuilder();
    for (int each : amounts) {
      builder.call(Hosted.subject().getMethod("sign", int.class), null, builder.literal(each));
    }
    return builder;
  }

  private Map<Integer, TestCase> written() {
    return finds.write(out, new TestEncoder(out, new Ids(), true));
  }

  private boolean isFind(int... amounts) throws Exception {
    TestCaseExecutor.runTest(signs(amounts).test);
    return !written().isEmpty();
  }

  @Test
  void onlyATestThatComesNearerIsAFind() throws Exception {
    assertThat(isFind(10)).isTrue();
    assertThat(isFind(10, 5)).isFalse();
    assertThat(isFind(5, 990)).isTrue();

    ByteBuffer mark = out.request().flip();
    int start = mark.limit() - MARK_BYTES;
    assertThat(mark.getInt(start - 4)).as("marks").isEqualTo(1);
    assertThat(mark.getInt(start)).as("statement").isEqualTo(3);
    assertThat(mark.getDouble(start + 8)).as("distance").isEqualTo(11);
  }

  @Test
  void aTakenBranchGivesNoMoreFinds() throws Exception {
    assertThat(isFind(0, 2000)).isTrue();
    assertThat(isFind(1000, 1001)).isFalse();
  }

  @Test
  void aTestThatTimedOutSetsNoRecord() throws Exception {
    TestCase test = signs(0).test;
    Distances.passed(1, 0, 0, 1);
    finds.afterStatement(test.getStatement(0), null, null);
    ExecutionResult result = new ExecutionResult(test);
    result.reportNewThrownException(test.size(), new TestCaseExecutor.TimeoutExceeded());
    finds.testExecutionFinished(result, null);

    assertThat(written()).isEmpty();
    assertThat(finds.distances.isTaken(2)).isFalse();
  }

  @Test
  void aFindOutlivesChangesToItsTest() throws Exception {
    TestCase test = signs(10).test;
    TestCaseExecutor.runTest(test);
    finds.hold(written());
    test.chop(0);

    assertThat(finds.get(PairEditor.FIRST_FIND).toCode()).contains("sign(");
    finds.forget(PairEditor.FIRST_FIND);
    assertThat(finds.get(PairEditor.FIRST_FIND)).isNull();
  }

  @Test
  void offspringCallWhatCameNearThoughNeitherParentDoes() throws Exception {
    Operator operator = Hosted.operator(EXTENDED, 1);
    TestCaseExecutor.runTest(signs(-123_456).test);
    StringBuilder offspring = new StringBuilder();
    for (int round = 0; round < 20; round++) {
      TestBuilder parent = new TestBuilder();
      parent.call(Hosted.subject().getMethod("names"), null);
      TestChromosome child = parent.chromosome();
      operator.cross(child, (TestChromosome) child.clone(), Hosted.NO_STOCK_STEP);
      offspring.append(child.getTestCase().toCode());
    }

    assertThat(operator.close().failures).isZero();
    assertThat(offspring).contains("sign(", "= 1001;");
  }
}
