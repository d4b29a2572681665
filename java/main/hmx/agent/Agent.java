package hmx.agent;

import hmx.patch.Host;
import hmx.patch.Patch;
import hmx.patch.Patcher;
import java.io.File;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.nio.file.Files;
import java.util.List;

/** The agent in this JVM: its jar, the host that it found, and its transformer. */
public final class Agent {
  private static volatile Agent current;

  private final Host host;
  private final File jar;
  private final Instrumentation instrumentation;
  private final Patcher patcher;
  private final List<Patch> seams;

  private Agent(
      Host host, File jar, Instrumentation instrumentation, Patcher patcher, List<Patch> seams) {
    this.host = host;
    this.jar = jar;
    this.instrumentation = instrumentation;
    this.patcher = patcher;
    this.seams = seams;
  }

  /** The seams are those of the patcher's patches that the operator cannot do without. */
  public static void install(
      Host host, File jar, Instrumentation instrumentation, Patcher patcher, List<Patch> seams) {
    current = new Agent(host, jar, instrumentation, patcher, seams);
  }

  /** Null until one is installed. */
  public static Agent current() {
    return current;
  }

  public Host host() {
    return host;
  }

  /**
   * The jar, or a copy in that folder: the JVM ends an agent's path at its first '='. A relative
   * path may have had none.
   */
  public File jarAsAgent(File folder) throws IOException {
    File usable =
        jar.getPath().contains("=")
            ? Files.copy(jar.toPath(), folder.toPath().resolve("hmx.jar")).toFile()
            : jar;
    if (usable.getPath().contains("=")) {
      throw new IOException(
          "Java cannot load an agent from " + jar + ". Move it to a path without '='.");
    }
    return usable;
  }

  public Instrumentation instrumentation() {
    return instrumentation;
  }

  public Patcher patcher() {
    return patcher;
  }

  /** Stops the run unless the host has everything that HMX attaches to. */
  public void requireSeams() {
    List<String> missing = patcher.misfits(seams);
    if (!missing.isEmpty()) {
      Console.stop(
          String.format(
              "this EvoSuite (version %s) lacks what HMX attaches to: %s. Use EvoSuite 1.0.6,"
                  + " 1.1.0 or 1.2.0, or run without multi_level_crossover.",
              host.version(), String.join(", ", missing)));
    }
  }
}
