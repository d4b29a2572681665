package hmx.start;

import static hmx.patch.Rewrites.onEntry;

import hmx.agent.Agent;
import hmx.agent.Option;
import hmx.agent.Options;
import hmx.fast.Compilers;
import hmx.fast.Fast;
import hmx.fast.patch.SpeedUps;
import hmx.patch.Host;
import hmx.patch.Patch;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Reads {@code hmx_fast} in the master, once EvoSuite has all options, and acts on it. */
public final class FastClients {
  private FastClients() {}

  /** These apply with the option off too: one reads it, and one measures both sides. */
  static List<Patch> patches() {
    return Arrays.asList(
        new Patch(
            "fast-clients",
            "hmx_fast has no effect",
            Host::isGenerator,
            onEntry(
                "executeTestGeneration",
                "hmx/start/FastClients.prepare(Ljava/lang/Object;Ljava/util/List;)V"),
            "org/evosuite/executionmode/TestGeneration"),
        new Patch(
            "phases",
            "the times of the phases stay 0",
            Host::isGenerator,
            onEntry(
                "changeState",
                "hmx/evosuite/options/Phases.entered(Lorg/evosuite/rmi/service/ClientState;)V"),
            "org/evosuite/rmi/service/ClientNodeImpl"));
  }

  /**
   * @param clientFlags what EvoSuite will add to each client's command
   */
  public static void prepare(Object commandLineOptions, List<String> clientFlags) {
    if (isOn(Options.given())) {
      Fast.prepareClients(Agent.current().host(), clientFlags);
    }
  }

  /**
   * Runs as the agent starts, since a compilation that has begun cannot be stopped. A file of
   * options may say otherwise than the command line, and then the master waits to know.
   */
  static void prepareMaster(Host host) {
    Map<String, String> given =
        Options.definitions(System.getProperty("sun.java.command", "").split(" "));
    if (SpeedUps.knows(host)
        && !given.containsKey("client_on_thread")
        && !new File("evosuite-files/evosuite.properties").exists()
        && isOn(given)) {
      Compilers.restrainMaster();
    }
  }

  /** Stock and paper runs keep the host's speed unless asked, since they are the baselines. */
  static boolean isOn(Map<String, String> given) {
    String choice = Options.value(Option.HMX_FAST, given);
    return choice.equals("auto") ? Options.asksForExtended(given) : Boolean.parseBoolean(choice);
  }
}
