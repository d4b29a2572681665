package hmx.probes.compare;

import static org.assertj.core.api.Assertions.assertThat;

import hmx.shim.bridge.RequestWriter;
import java.lang.reflect.Modifier;
import java.nio.ByteOrder;
import org.junit.jupiter.api.Test;

class RecorderTest {
  @Test
  void onlyTheThreadOfTheRunningTrialIsRecorded() throws InterruptedException {
    Comparisons log = new Comparisons();
    Thread straggler = new Thread(() -> Recorder.ints(1, 2, 0));

    Recorder.start(log);
    straggler.start();
    straggler.join();
    Recorder.ints(3, 4, 1);
    Recorder.stop();
    Recorder.ints(5, 6, 2);

    RequestWriter out = new RequestWriter();
    log.write(out);
    assertThat(out.request().order(ByteOrder.LITTLE_ENDIAN).getInt(0)).isOne();
  }

  /** A test cannot make the JVM show a stale value, so it asks for what rules one out. */
  @Test
  void aStuckThreadCannotSeeItsOwnTurnWithTheNextRoundsLog() {
    assertThat(Recorder.class.getDeclaredFields())
        .filteredOn(field -> !Modifier.isFinal(field.getModifiers()))
        .singleElement()
        .matches(field -> Modifier.isVolatile(field.getModifiers()));
  }
}
