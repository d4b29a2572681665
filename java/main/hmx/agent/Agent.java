package hmx.agent;

import hmx.compat.Compat;
import hmx.fast.Fast;
import hmx.patch.Host;
import hmx.patch.Patch;
import hmx.patch.Patcher;
import java.io.File;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;

/** The agent in this JVM: its jar, the host that it found, and its transformer. */
public final class Agent {
  private static Agent current;

  private final Host host = new Host();
  private final File jar;
  private final Patcher patcher;

  private Agent(Instrumentation instrumentation) throws IOException, URISyntaxException {
    jar = new File(Agent.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Compat compat = new Compat(host, jar, instrumentation);
    List<Patch> table = new ArrayList<>();
    // First, so that a hook at a method's entry comes before a speed-up's shortcut.
    if (Fast.isMarked()) {
      table.addAll(Fast.patches());
    }
    table.addAll(FastClients.patches());
    table.addAll(Seams.all());
    table.addAll(Compat.patches());
    patcher = new Patcher(host, table, compat::substitute, Console::warn);
    instrumentation.addTransformer(patcher);
    compat.start(patcher);
  }

  /** Does nothing the second time, so that any of the ways in may be combined. */
  static synchronized void attach(Instrumentation instrumentation)
      throws IOException, URISyntaxException {
    if (current == null) {
      current = new Agent(instrumentation);
    }
  }

  public static synchronized Agent current() {
    return current;
  }

  public Host host() {
    return host;
  }

  File jar() {
    return jar;
  }

  public Patcher patcher() {
    return patcher;
  }

  /** Stops the run unless the host has everything that HMX attaches to. */
  public void requireSeams() {
    List<String> missing = patcher.misfits(Seams.all());
    if (!missing.isEmpty()) {
      Console.stop(
          String.format(
              "this EvoSuite (version %s) lacks what HMX attaches to: %s. Use EvoSuite 1.0.6,"
                  + " 1.1.0 or 1.2.0, or run without multi_level_crossover.",
              host.version(), String.join(", ", missing)));
    }
  }
}
