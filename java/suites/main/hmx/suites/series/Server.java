package hmx.suites.series;

import com.sun.management.UnixOperatingSystemMXBean;
import hmx.agent.Agent;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.TimeZone;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** A client's JVM that takes one {@link Order} after another, for as long as none spoils it. */
public final class Server {
  /** The JDK and the log start these once, and they hold nothing of a class. */
  private static final String HARMLESS_THREADS =
      "process reaper.*|Attach Listener|Common-Cleaner|logback-.*|ForkJoinPool\\.commonPool.*";

  private static final long MILLIS_TO_END = 300;

  /** What it may come to keep, beyond what it kept of its first class. */
  private static final long MOST_GROWTH = 100L << 20;

  /** A test may open a channel, and none closes it. */
  private static final long MOST_OPEN_FILES = 500;

  private final Properties properties = (Properties) System.getProperties().clone();
  private final InputStream in = System.in;
  private final PrintStream out = System.out;
  private final PrintStream err = System.err;
  private final Locale locale = Locale.getDefault();
  private final TimeZone zone = TimeZone.getDefault();
  private final BlockingQueue<String> orders = new LinkedBlockingQueue<>();
  private long keptAtFirst;
  private long filesAtFirst;

  private Server() {}

  /** Takes a client's main class, and its arguments. */
  public static void main(String[] arguments) {
    Agent.current().instrumentation.addTransformer(new Statics());
    try {
      new Server().serve(Arrays.copyOfRange(arguments, 1, arguments.length));
    } catch (IOException | InterruptedException | ReflectiveOperationException e) {
      // The order has no end, and so gets a run of its own.
      System.err.println("* HMX: this client takes no more classes: " + e);
    } finally {
      Runtime.getRuntime().halt(0);
    }
  }

  private void serve(String[] arguments)
      throws IOException, InterruptedException, ReflectiveOperationException {
    Thread own = Thread.currentThread();
    Thread listener = new Thread(() -> listen(own), "hmx-orders");
    listener.setDaemon(true);
    listener.start();
    Set<Thread> threads = new HashSet<>(Thread.getAllStackTraces().keySet());
    for (boolean isLast = false; !isLast; ) {
      Order order = new Order(Paths.get(URI.create(orders.take())));
      order.options().forEach(System.getProperties()::put);
      Order.End end = Series.run(arguments);
      restore();
      isLast = end == Order.End.UNSURE || hasStrays(threads) || hasGrown();
      order.finish(end, isLast);
    }
  }

  /** The input ends however the launcher does. */
  private void listen(Thread server) {
    try {
      BufferedReader lines =
          new BufferedReader(new InputStreamReader(in, StandardCharsets.US_ASCII));
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        orders.add(line);
      }
      server.interrupt();
    } catch (IOException e) {
      server.interrupt();
    }
  }

  private void restore() {
    System.setIn(in);
    System.setOut(out);
    System.setErr(err);
    out.flush();
    Locale.setDefault(locale);
    TimeZone.setDefault(zone);
    System.setProperties((Properties) properties.clone());
  }

  private static boolean hasStrays(Set<Thread> known) throws InterruptedException {
    for (Thread each : Thread.getAllStackTraces().keySet()) {
      if (!known.contains(each) && !each.getName().matches(HARMLESS_THREADS)) {
        each.join(MILLIS_TO_END);
        if (each.isAlive()) {
          System.out.println("* HMX: the thread '" + each.getName() + "' outlives the class");
          return true;
        }
      }
    }
    return false;
  }

  private boolean hasGrown() {
    ManagementFactory.getMemoryMXBean().gc();
    long kept =
        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed()
            + ManagementFactory.getMemoryMXBean().getNonHeapMemoryUsage().getUsed();
    keptAtFirst = keptAtFirst == 0 ? kept : keptAtFirst;
    Object system = ManagementFactory.getOperatingSystemMXBean();
    long files =
        system instanceof UnixOperatingSystemMXBean
            ? ((UnixOperatingSystemMXBean) system).getOpenFileDescriptorCount()
            : 0;
    filesAtFirst = filesAtFirst == 0 ? files : filesAtFirst;
    return kept > keptAtFirst + MOST_GROWTH || files > filesAtFirst + MOST_OPEN_FILES;
  }
}
