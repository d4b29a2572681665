package hmx.shim.options;

import hmx.agent.Agent;
import hmx.weave.At;
import hmx.weave.Seam;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.HashMap;
import java.util.Map;
import org.evosuite.Properties;
import org.evosuite.rmi.ClientServices;
import org.evosuite.rmi.service.ClientState;

/** Times a client's phases, and fills those {@link Counters} that the user asked for at its end. */
@Seam(id = "phases", required = false)
public final class Phases {
  private static final Map<String, Long> MILLISECONDS = new HashMap<>();

  private static String current = Counters.STARTUP;
  private static long since;

  private Phases() {}

  /** Runs as the client enters a state, and whenever it reports progress in one. */
  @At.Entry(in = "ClientNodeImpl#changeState", expect = 2)
  public static synchronized void entered(ClientState state) {
    Agent.current().takeWarnings(Log::warn);
    String next = counterOf(state);
    if (next.equals(current) || Properties.OUTPUT_VARIABLES == null) {
      return;
    }
    long now = ManagementFactory.getRuntimeMXBean().getUptime();
    MILLISECONDS.put(current, MILLISECONDS.getOrDefault(current, 0L) + now - since);
    current = next;
    since = now;
    if (state == ClientState.DONE) {
      for (String counter : MILLISECONDS.keySet()) {
        send(counter, MILLISECONDS.get(counter) / 1000.0);
      }
      send(Counters.PEAK, peakMegabytes());
    }
  }

  /** A state without a counter goes by its own name, which nobody can ask for. */
  private static String counterOf(ClientState state) {
    switch (state) {
      case SEARCH:
        return Counters.SEARCH;
      case INLINING:
      case MINIMIZING_VALUES:
      case MINIMIZATION:
        return Counters.MINIMIZATION;
      case ASSERTION_GENERATION:
        return Counters.ASSERTIONS;
      case JUNIT_CHECK:
        return Counters.CHECK;
      case NOT_STARTED:
      case STARTED:
      case INITIALIZATION:
        return Counters.STARTUP;
      default:
        return "state " + state.name();
    }
  }

  private static void send(String counter, double value) {
    if (Properties.OUTPUT_VARIABLES.contains(counter)) {
      ClientServices.getInstance().getClientNode().updateProperty(counter, value);
    }
  }

  /** The most that this process has had in memory, or 0 where the system is not Linux. */
  private static double peakMegabytes() {
    try {
      for (String line :
          Files.readAllLines(Paths.get("/proc/self/status"), StandardCharsets.ISO_8859_1)) {
        if (line.startsWith("VmHWM:")) {
          return Long.parseLong(line.replaceAll("\\D", "")) / 1024;
        }
      }
      return 0;
    } catch (IOException e) {
      return 0;
    }
  }
}
