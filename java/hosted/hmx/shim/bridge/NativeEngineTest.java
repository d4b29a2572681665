package hmx.shim.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class NativeEngineTest {
  private static Settings settings(double probability) {
    return new Settings(
        -2, Settings.Preset.EXTENDED, probability, 2.5, Settings.Centre.PRINTED, 1000, 40);
  }

  private static ByteBuffer direct(byte... bytes) {
    return ByteBuffer.allocateDirect(bytes.length).put(bytes);
  }

  @BeforeAll
  static void loadLibrary() throws LibraryException {
    NativeLibrary.load(null, new File(System.getProperty("java.io.tmpdir")));
  }

  @Test
  void writesTheGoldenSettings() throws IOException {
    assertThat(settings(0.5).encode()).isEqualTo(Golden.read("settings"));
  }

  @Test
  void malformedBytesThrowAndTheEngineGoesOn() throws IOException {
    NativeEngine engine = new NativeEngine(settings(0));

    assertThatThrownBy(() -> engine.cross(direct(RequestWriter.VERSION, (byte) 9)))
        .hasMessageContaining("malformed message at byte 2: unknown outcome");

    Reply reply = new Reply(engine.cross(direct(Golden.read("request"))));
    assertThat(reply.stockStepNext).isTrue();
    assertThat(reply.forgotten).containsExactly(1 << 24);
  }

  @Test
  void misuseThrowsInPlaceOfCrashing() {
    assertThatThrownBy(() -> new NativeEngine(settings(Double.NaN)))
        .hasMessageContaining("probability");
    NativeEngine engine = new NativeEngine(settings(1));
    assertThatThrownBy(() -> engine.cross(ByteBuffer.allocate(8)))
        .isInstanceOf(RuntimeException.class);
    engine.close();
    assertThatThrownBy(() -> engine.cross(direct((byte) 1))).hasMessageContaining("no open engine");
    assertThatThrownBy(engine::close).hasMessageContaining("no open engine");
  }
}
