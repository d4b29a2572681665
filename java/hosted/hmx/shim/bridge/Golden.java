package hmx.shim.bridge;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;

/** The wire vectors that the Rust tests read too. */
public final class Golden {
  private Golden() {}

  public static byte[] read(String name) throws IOException {
    Path file = Path.of(System.getProperty("hmx.root"), "tests", "golden", name + ".hex");
    return HexFormat.of().parseHex(Files.readString(file).replaceAll("#.*|\\s", ""));
  }
}
