package hmx.suites.fresh;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** The standard input, by which the client says what to run. The JVM ends when that does. */
final class Client {
  private static Thread tether;

  private Client() {}

  /** The thread that ends the JVM, once there is an order. */
  static Thread tether() {
    return tether;
  }

  /** Waits for its line of words. */
  static List<String> order() throws IOException {
    BufferedReader client =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    System.setIn(new ByteArrayInputStream(new byte[0]));
    String words = client.readLine();
    if (words == null) {
      Runtime.getRuntime().halt(1);
    }
    tether = new Thread(() -> haltAtEnd(client), "hmx-tether");
    tether.setDaemon(true);
    tether.start();
    return Arrays.asList(words.split(" "));
  }

  private static void haltAtEnd(BufferedReader client) {
    try {
      client.readLine();
    } catch (IOException e) {
      Runtime.getRuntime().halt(1);
    }
    Runtime.getRuntime().halt(1);
  }
}
