package hmx.fast;

import static hmx.patch.Rewrites.onEntry;

import hmx.fast.execution.ExecutionPatches;
import hmx.fast.fitness.FitnessPatches;
import hmx.fast.generics.GenericsPatches;
import hmx.fast.junit.JunitPatches;
import hmx.fast.logging.UnseenLines;
import hmx.fast.notice.Notices;
import hmx.fast.patch.SpeedUps;
import hmx.fast.regex.RegexPatches;
import hmx.fast.setup.JdkTree;
import hmx.fast.statements.StatementPatches;
import hmx.fast.trace.TracePatches;
import hmx.patch.Host;
import hmx.patch.Patch;
import java.util.ArrayList;
import java.util.List;
import org.evosuite.Properties;

/** The table of speed-ups, and the mark of a JVM that gets them. */
public final class Fast {
  /** The system property that the master sets in a client. */
  private static final String MARK = "hmx.speedups";

  private Fast() {}

  public static boolean isMarked() {
    return Boolean.getBoolean(MARK);
  }

  /** In the master: adds the mark and the JVM flags to those of its clients, or says why not. */
  public static void prepareClients(Host host, List<String> clientFlags) {
    if (!SpeedUps.knows(host)) {
      Notices.once(
          String.format(
              "hmx_fast stands aside, because it is for EvoSuite %s and this is %s.",
              String.join(", ", SpeedUps.KNOWN_HOSTS), host.version()));
    } else if (Properties.CLIENT_ON_THREAD) {
      Notices.once("hmx_fast stands aside, because client_on_thread starts no JVM to speed up.");
    } else {
      clientFlags.addAll(
          ClientFlags.choose(
              ClientFlags.given(clientFlags), searchSeconds(), coresForEachClient()));
      clientFlags.add("-D" + MARK + "=true");
      Compilers.restrainMaster();
    }
  }

  public static List<Patch> patches() {
    List<Patch> table = new ArrayList<>(TracePatches.all());
    table.addAll(ExecutionPatches.all());
    table.addAll(FitnessPatches.all());
    table.addAll(StatementPatches.all());
    table.addAll(GenericsPatches.all());
    table.addAll(RegexPatches.all());
    table.addAll(JunitPatches.all());
    table.add(JdkTree.Row.make());
    table.addAll(UnseenLines.patches());
    table.add(
        SpeedUps.speedUp(
            "preload",
            "a test may be the first to load a hook",
            onEntry("run", "hmx/fast/Preload.hooks()V"),
            "org/evosuite/ClientProcess"));
    table.add(
        SpeedUps.speedUp(
            "crowded-cores",
            "the optimizing compiler takes the search's core",
            onEntry("generateTests", "hmx/fast/Compilers.restrainCrowdedClient()V"),
            "org/evosuite/TestSuiteGenerator"));
    return table;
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
