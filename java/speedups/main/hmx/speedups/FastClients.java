package hmx.speedups;

import hmx.agent.Agent;
import hmx.agent.Option;
import hmx.agent.Options;
import hmx.speedups.trace.Notices;
import hmx.weave.At;
import hmx.weave.Host;
import hmx.weave.Seam;
import hmx.weave.SpeedUp;
import java.io.File;
import java.util.List;
import java.util.Map;
import org.evosuite.Properties;

/** Reads {@code hmx_fast} in the master, and gives its clients their mark and their JVM flags. */
@Seam(id = "fast-clients", required = false)
public final class FastClients {
  private FastClients() {}

  /**
   * Runs before the options are read, since a compilation that has begun cannot be stopped. A file
   * of options may say otherwise than the command line, and then the master waits to know.
   */
  @At.Entry(in = "EvoSuite#<clinit>")
  public static void prepareMaster() {
    Map<String, String> given =
        Options.definitions(System.getProperty("sun.java.command", "").split(" "));
    if (Host.RELEASES.contains(Agent.current().host.version())
        && !given.containsKey("client_on_thread")
        && !new File("evosuite-files/evosuite.properties").exists()
        && isOn(given)) {
      Compilers.restrainMaster();
    }
  }

  @At.Entry(in = "TestGeneration#executeTestGeneration")
  public static void prepareClients(@At.Arg(1) List<String> clientFlags) {
    String version = Agent.current().host.version();
    if (!isOn(Options.given())) {
      return;
    } else if (!Host.RELEASES.contains(version)) {
      Notices.once(
          String.format(
              "hmx_fast stands aside, because it is for EvoSuite %s and this is %s.",
              String.join(", ", Host.RELEASES), version));
    } else if (Properties.CLIENT_ON_THREAD) {
      Notices.once("hmx_fast stands aside, because client_on_thread starts no JVM to speed up.");
    } else {
      clientFlags.addAll(
          ClientFlags.choose(
              Options.withInherited(clientFlags), searchSeconds(), coresForEachClient()));
      clientFlags.add("-D" + SpeedUp.MARK + "=true");
      Compilers.restrainMaster();
    }
  }

  /** Stock and paper runs keep the host's speed unless asked, since they are the baselines. */
  static boolean isOn(Map<String, String> given) {
    String choice = Options.value(Option.HMX_FAST, given);
    return choice.equals("auto") ? Options.asksForExtended(given) : Boolean.parseBoolean(choice);
  }

  private static long searchSeconds() {
    boolean timed = Properties.STOPPING_CONDITION == Properties.StoppingCondition.MAXTIME;
    return timed ? Properties.SEARCH_BUDGET : 0;
  }

  private static int coresForEachClient() {
    int cores = Runtime.getRuntime().availableProcessors();
    try {
      return cores / Math.max(1, Properties.class.getField("NUM_PARALLEL_CLIENTS").getInt(null));
    } catch (ReflectiveOperationException e) {
      // 1.0.6 has one client.
      return cores;
    }
  }
}
