package hmx.agent;

import hmx.weave.Host;
import hmx.weave.Patch;
import hmx.weave.Weaver;
import java.io.File;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.nio.file.Files;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The agent in this JVM: its jar, the host that it found, and its weaver. */
public final class Agent {
  /** Set in every JVM that has the agent and EvoSuite, for suites to see. */
  public static final String PROPERTY = "hmx.agent";

  /** The start of the names of our classes. */
  public static final Pattern OURS =
      Pattern.compile("\\bhmx\\.(agent|fixes|probes|shaded|shim|speedups|suites|weave)\\.");

  public static final String HOSTS_ASM = "org/evosuite/shaded/org/objectweb/asm/";

  private static volatile Agent current;

  public final Host host = new Host();
  public final Instrumentation instrumentation;
  public final OwnJar classes;
  public final Weaver weaver;

  private final File jar;
  private final Queue<String> unheard = new ConcurrentLinkedQueue<>();

  private Agent(File jar, Instrumentation instrumentation) throws IOException {
    this.jar = jar;
    this.instrumentation = instrumentation;
    classes = new OwnJar(jar);
    // EvoSuite discards what a client prints.
    boolean isClient = System.getProperty("sun.java.command", "").contains(".ClientProcess");
    weaver =
        new Weaver(
            host,
            Patch.read(Host.readFile(Patch.INDEX), host),
            this::substitute,
            isClient ? unheard::add : Console::warn);
  }

  /** A JVM without EvoSuite keeps its settings. It may be a build tool, whose plugin starts one. */
  static void install(File jar, Instrumentation instrumentation) throws IOException {
    current = new Agent(jar, instrumentation);
    if (current.host.isPresent()) {
      System.setProperty(PROPERTY, "true");
      if (current.host.jdk() >= 9) {
        JdkPackages.openToClassPath(instrumentation);
      }
    }
    instrumentation.addTransformer(current.weaver);
  }

  /** Null until one is installed. */
  public static Agent current() {
    return current;
  }

  /** Hands on a client's warnings since the last time. */
  public void takeWarnings(Consumer<String> taker) {
    for (String each = unheard.poll(); each != null; each = unheard.poll()) {
      taker.accept(each);
    }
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

  /** Stops the run unless the host has everything that HMX attaches to. */
  public void requireSeams() {
    List<String> missing = weaver.misfits(patch -> patch.isRequired() && patch.isWanted());
    if (!missing.isEmpty()) {
      Console.stop(
          String.format(
              "this EvoSuite (version %s) lacks what HMX attaches to: %s. Use EvoSuite 1.0.6,"
                  + " 1.1.0 or 1.2.0, or run without multi_level_crossover.",
              host.version(), String.join(", ", missing)));
    }
  }

  /**
   * A release's ASM reads only the class files of its day, so this jar has a current one under the
   * same name. Classes that the host has are replaced as they load; the others come from this jar's
   * place on the class path.
   */
  private byte[] substitute(String name) {
    return host.isRelease() && name.startsWith(HOSTS_ASM) ? classes.read(name) : null;
  }
}
