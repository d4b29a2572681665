package hmx.launcher;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Arrays;
import org.evosuite.EvoSuite;

/**
 * Runs EvoSuite, and ends it if the launcher is killed outright. A connection over loopback joins
 * the two JVMs. It carries nothing, and the system breaks it however the launcher ends.
 */
public final class Tether {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
  private static final String UNTIED = "untied";
  private static final int CONNECT_MILLIS = 10_000;

  /** Held so that the garbage collector does not close it. */
  private static ServerSocket launcherEnd;

  private Tether() {}

  /** In the launcher: opens its end, and returns the first argument for {@link #main}. */
  static String tie() {
    try {
      launcherEnd = new ServerSocket(0, 0, LOOPBACK);
      return String.valueOf(launcherEnd.getLocalPort());
    } catch (IOException e) {
      return UNTIED;
    }
  }

  /** In EvoSuite's JVM. The arguments after the first are EvoSuite's. */
  public static void main(String[] args) {
    if (!args[0].equals(UNTIED)) {
      hold(Integer.parseInt(args[0]));
    }
    EvoSuite.main(Arrays.copyOfRange(args, 1, args.length));
  }

  /** Connects before EvoSuite can start a sandbox, and then waits on a thread of its own. */
  private static void hold(int port) {
    Socket socket = new Socket(Proxy.NO_PROXY);
    try {
      socket.connect(new InetSocketAddress(LOOPBACK, port), CONNECT_MILLIS);
    } catch (ConnectException e) {
      // The launcher is gone already.
      System.exit(1);
    } catch (IOException e) {
      Main.tell("EvoSuite would outlive a killed launcher: " + Causes.describe(e));
      return;
    }
    Thread watch = new Thread(() -> endWhenBroken(socket), "hmx-tether");
    watch.setDaemon(true);
    watch.start();
  }

  private static void endWhenBroken(Socket socket) {
    try {
      socket.getInputStream().read();
    } catch (IOException e) {
      // The launcher never accepts the connection, so its end usually arrives as a reset.
    }
    Signals.terminate();
  }
}
