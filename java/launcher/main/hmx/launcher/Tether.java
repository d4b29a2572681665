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
public final class Tether implements AutoCloseable {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
  private static final String UNTIED = "untied";
  private static final int CONNECT_MILLIS = 10_000;

  /** Null if none could be opened. */
  private final ServerSocket launcherEnd;

  private Tether(ServerSocket launcherEnd) {
    this.launcherEnd = launcherEnd;
  }

  /** In the launcher: opens its end, for one JVM. */
  public static Tether tie() {
    try {
      return new Tether(new ServerSocket(0, 0, LOOPBACK));
    } catch (IOException e) {
      return new Tether(null);
    }
  }

  /** The first one for {@link #main}. */
  String argument() {
    return launcherEnd == null ? UNTIED : String.valueOf(launcherEnd.getLocalPort());
  }

  /** Ends the JVM, if it still runs. */
  @Override
  public void close() {
    try {
      if (launcherEnd != null) {
        launcherEnd.close();
      }
    } catch (IOException e) {
      Main.tell("EvoSuite may run until the launcher ends: " + Causes.describe(e));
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
