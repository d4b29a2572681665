package hmx.shim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hmx.shim.bridge.Reply;
import hmx.shim.bridge.RequestWriter.Outcome;
import hmx.shim.bridge.Settings;
import hmx.shim.translate.Pair;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.evosuite.testcase.execution.TestCaseExecutor;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a request said is said again if the library refused it. */
class FailedRequestTest {
  private Operator operator;

  @BeforeAll
  static void startEvoSuite() throws Exception {
    Hosted.start();
  }

  @BeforeEach
  void sendTheFirstConstants() {
    operator = Hosted.operator(Settings.Preset.EXTENDED, 1);
    operator.writer.start(Outcome.UNKNOWN, Outcome.UNKNOWN);
    operator.ask(1, Pair.NONE);
  }

  @Test
  void coveredGoalsAreSentAgain() throws Exception {
    TestBuilder builder = new TestBuilder();
    builder.call(Hosted.subject().getMethod("sign", int.class), null, builder.literal(0));
    TestCaseExecutor.runTest(builder.test);

    List<Integer> covered = coveredIn(refusedRequest());

    assertThat(covered).isNotEmpty().isEqualTo(coveredIn(refusedRequest()));
  }

  @Test
  void soAreRecipes() throws Exception {
    int blank = refusedRequest().limit();
    ByteBuffer wish = ByteBuffer.allocate(32).order(ByteOrder.LITTLE_ENDIAN);
    wish.put((byte) 0).putDouble(1).putInt(0).putInt(1).putInt(operator.ids.of(Hosted.subject()));
    operator.extension.answered(new Reply(wish.flip()));

    int withRecipes = refusedRequest().limit();

    assertThat(withRecipes).isGreaterThan(blank + 100).isEqualTo(refusedRequest().limit());
  }

  private ByteBuffer refusedRequest() {
    operator.extension.prepare(true);
    operator.writer.start(Outcome.UNKNOWN, Outcome.UNKNOWN);
    ByteBuffer request = operator.writer.request().put(0, (byte) -1);
    assertThatThrownBy(() -> operator.ask(1, Pair.NONE)).hasMessageContaining("unknown version");
    return request.duplicate().order(ByteOrder.LITTLE_ENDIAN).flip();
  }

  private static List<Integer> coveredIn(ByteBuffer request) {
    Requests.list(Requests.skip(request, 3), () -> Requests.report(request));
    Requests.list(request, request::getLong);
    return Requests.list(request, request::getInt);
  }
}
