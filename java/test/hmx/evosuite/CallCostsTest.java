package hmx.evosuite;

import static org.assertj.core.api.Assertions.assertThat;

import hmx.bridge.RequestWriter;
import hmx.evosuite.observe.CallCosts;
import hmx.evosuite.translate.Ids;
import java.nio.ByteBuffer;
import java.util.List;
import org.evosuite.Properties;
import org.evosuite.testcase.execution.TestCaseExecutor;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class CallCostsTest {
  private final CallCosts costs = new CallCosts();

  @BeforeAll
  static void startEvoSuite() throws Exception {
    Hosted.start();
  }

  private List<Integer> reportedCosts() {
    RequestWriter out = new RequestWriter();
    costs.write(out, new Ids());
    ByteBuffer in = out.request().flip();
    Integer[] micros = new Integer[in.getInt()];
    for (int i = 0; i < micros.length; i++) {
      in.getInt();
      micros[i] = in.getInt();
      in.get();
    }
    return List.of(micros);
  }

  private static TestBuilder spinning(int... turns) throws Exception {
    TestBuilder builder = new TestBuilder();
    for (int each : turns) {
      builder.call(Hosted.subject().getMethod("spin", int.class), null, builder.literal(each));
    }
    return builder;
  }

  @Test
  void aCallCostsInProportionToTheLinesThatItRunsAndIsReportedOnce() throws Exception {
    TestCaseExecutor.getInstance().addObserver(costs);
    TestCaseExecutor.runTest(spinning(100, 1000).test);
    TestCaseExecutor.getInstance().removeObserver(costs);

    List<Integer> micros = reportedCosts();

    assertThat(micros).hasSize(2);
    assertThat((double) micros.get(1) / micros.get(0)).isBetween(9.0, 11.0);
    assertThat(reportedCosts()).isEmpty();
  }

  @Test
  void aCallThatNeverEndsCostsTheTimeOut() throws Exception {
    costs.beforeStatement(spinning(1).test.getStatement(1), null);

    assertThat(reportedCosts()).containsExactly(Properties.TIMEOUT * 1000);
  }
}
