import hmx.shim.bridge.NativeEngine;
import hmx.shim.bridge.NativeLibrary;
import java.io.File;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;

/**
 * Sends requests to the library in hmx.jar, round after round, and prints each reply. Arguments:
 * ROUNDS SETTINGS REQUEST...
 */
public final class Replay {
  public static void main(String[] args) throws Exception {
    NativeLibrary.load(null, new File(System.getProperty("java.io.tmpdir")));
    Method open = NativeEngine.class.getDeclaredMethod("open", byte[].class);
    Method cross =
        NativeEngine.class.getDeclaredMethod("cross", long.class, ByteBuffer.class, int.class);
    open.setAccessible(true);
    cross.setAccessible(true);

    Object engine = open.invoke(null, (Object) Files.readAllBytes(Path.of(args[1])));
    StringBuilder replies = new StringBuilder();
    for (int round = 0; round < Integer.parseInt(args[0]); round++) {
      for (int i = 2; i < args.length; i++) {
        byte[] request = Files.readAllBytes(Path.of(args[i]));
        ByteBuffer buffer = ByteBuffer.allocateDirect(request.length).put(request);
        byte[] reply = (byte[]) cross.invoke(null, engine, buffer, request.length);
        replies.append(HexFormat.of().formatHex(reply)).append('\n');
      }
    }
    System.out.print(replies);
  }
}
