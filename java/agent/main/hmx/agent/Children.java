package hmx.agent;

import hmx.weave.At;
import hmx.weave.Jdk;
import hmx.weave.Seam;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;

/**
 * Carries the agent and its options into the JVMs that EvoSuite starts, which inherit no flags, and
 * sees to it that neither they nor their temp files outlast this JVM.
 */
@Seam(id = "children")
public final class Children {
  private static final int SECONDS_TO_END = 5;

  private static final Map<Process, Scratch> STARTED = new HashMap<>();
  private static final Set<String> INHERITED = new TreeSet<>();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(Children::endAll, "hmx-end-children"));
  }

  private static boolean ending;
  private static Scratch shared;

  private Children() {}

  /** Gives a JVM flag to every child from now on. */
  public static synchronized void pass(String flag) {
    INHERITED.add(flag);
  }

  /** An empty folder that outlasts a child, until the next is asked for. */
  public static synchronized Path sharedFolder() throws IOException {
    if (shared != null) {
      shared.delete();
    }
    shared = new Scratch();
    return shared.folder().toPath();
  }

  /** Whether this JVM has begun to run its shutdown hooks, as after SIGTERM. */
  public static boolean isShuttingDown() {
    try {
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
      return false;
    } catch (IllegalStateException e) {
      return true;
    }
  }

  /** Starts a client, which needs a Security Manager for its sandbox. */
  @At.Call(
      in = "ExternalProcessHandler|utils.ExternalProcessGroupHandler",
      to = "ProcessBuilder#start")
  public static Process startClient(ProcessBuilder builder) throws IOException {
    List<String> flags = new ArrayList<>();
    if (Jdk.ofClients().needsSecurityManagerFlag()) {
      flags.add(Jdk.ALLOW_SECURITY_MANAGER);
    }
    return start(builder, flags);
  }

  /** Starts another master. */
  @At.Call(in = "JobHandler", to = "ProcessBuilder#start")
  public static Process start(ProcessBuilder builder) throws IOException {
    return start(builder, new ArrayList<>());
  }

  @At.Call(in = "maven.util.EvoSuiteRunner", to = "ProcessBuilder#start")
  @At.Only(hosts = "none")
  public static Process startForMaven(ProcessBuilder builder) throws IOException {
    return start(builder);
  }

  /** The builder is left as it was, so that a restart adds nothing twice. */
  private static synchronized Process start(ProcessBuilder builder, List<String> flags)
      throws IOException {
    if (ending) {
      throw new IOException("this JVM was told to stop");
    }
    forgetEnded();
    Options.given().forEach((key, value) -> flags.add("-D" + key + "=" + value));
    flags.addAll(INHERITED);
    List<String> original = builder.command();
    Scratch scratch = new Scratch();
    try {
      flags.add(Scratch.flagFor(scratch.folder()));
      flags.add("-javaagent:" + Agent.current().jarAsAgent(scratch.folder()));
      List<String> command = new ArrayList<>(original);
      // In front, so that an option which EvoSuite passes itself wins.
      command.addAll(1, flags);
      Process process = builder.command(command).start();
      STARTED.put(process, scratch);
      return process;
    } catch (IOException e) {
      scratch.delete();
      throw e;
    } finally {
      builder.command(original);
    }
  }

  private static void forgetEnded() {
    for (Process process : new ArrayList<>(STARTED.keySet())) {
      if (!process.isAlive()) {
        STARTED.remove(process).delete();
      }
    }
  }

  /** Asks first, so that a child can end its own children. */
  private static synchronized void endAll() {
    ending = true;
    STARTED.keySet().forEach(Process::destroy);
    try {
      for (Process process : STARTED.keySet()) {
        if (!process.waitFor(SECONDS_TO_END, TimeUnit.SECONDS)) {
          process.destroyForcibly().waitFor(SECONDS_TO_END, TimeUnit.SECONDS);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    STARTED.values().forEach(Scratch::delete);
    if (shared != null) {
      shared.delete();
    }
  }
}
