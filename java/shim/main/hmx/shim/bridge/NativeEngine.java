package hmx.shim.bridge;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The Rust operator for one search. Load {@link NativeLibrary} first. Not thread-safe. */
public final class NativeEngine {
  private final long handle;

  public NativeEngine(Settings settings) {
    handle = open(settings.encode());
  }

  /** Sends a request, from the start of its direct buffer to its position, and gets the reply. */
  public ByteBuffer cross(ByteBuffer request) {
    byte[] reply = cross(handle, request, request.position());
    return ByteBuffer.wrap(reply).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Frees the engine, and returns its operators' counts as {@code name=uses/successes;...}. */
  public String close() {
    return close(handle);
  }

  static native String version();

  private static native long open(byte[] settings);

  private static native byte[] cross(long handle, ByteBuffer request, int length);

  private static native String close(long handle);
}
