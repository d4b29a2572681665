package hmx.shim.bridge;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;

/**
 * Deletes a file that Windows keeps locked for as long as this JVM lives. A second, tiny JVM waits
 * for its input to close, which happens however this one ends.
 */
public final class Sweeper {
  private static final int TRIES = 100;
  private static final int MILLIS_BETWEEN_TRIES = 100;

  /** Held so that the garbage collector does not close the pipe early. */
  private static DataOutputStream pipe;

  private Sweeper() {}

  static void deleteAfterExit(File file) {
    File home = new File(System.getProperty("java.home"));
    try {
      File jar =
          new File(Sweeper.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      // javaw has no console, so Ctrl-C does not reach it.
      ProcessBuilder builder =
          new ProcessBuilder(
              new File(home, "bin/javaw").getPath(),
              "-Xint",
              "-Xmx16m",
              "-XX:+UseSerialGC",
              "-XX:-UsePerfData",
              "-cp",
              jar.getPath(),
              Sweeper.class.getName());
      builder.environment().keySet().removeIf(name -> name.matches("(?i).*JAVA_(TOOL_)?OPTIONS"));
      // A process also locks its working folder.
      pipe = new DataOutputStream(builder.directory(home).start().getOutputStream());
      pipe.writeUTF(file.getAbsolutePath());
      pipe.flush();
    } catch (IOException | URISyntaxException | SecurityException e) {
      System.err.println("hmx: " + file + " will stay behind (" + e.getMessage() + ")");
    }
  }

  /** Reads the file's path from standard input. */
  public static void main(String[] args) throws IOException, InterruptedException {
    DataInputStream in = new DataInputStream(System.in);
    File file = new File(in.readUTF());
    in.read();
    // The pipe closes a moment before the library is unloaded.
    for (int tries = 0; tries < TRIES && file.exists() && !file.delete(); tries++) {
      Thread.sleep(MILLIS_BETWEEN_TRIES);
    }
  }
}
