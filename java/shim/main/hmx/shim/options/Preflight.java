package hmx.shim.options;

import hmx.agent.Agent;
import hmx.agent.Console;
import hmx.agent.JdkPackages;
import hmx.agent.Option;
import hmx.agent.Options;
import hmx.shim.bridge.LibraryException;
import hmx.shim.bridge.NativeLibrary;
import hmx.weave.At;
import hmx.weave.Seam;
import java.io.File;
import java.util.Arrays;
import org.evosuite.Properties;

/** Stops a run that cannot work while still in the master, where the exit status is the user's. */
@Seam(id = "preflight", order = 1)
public final class Preflight {
  private static final int FIRST_JDK_TO_RESTRICT_JNI = 24;

  private Preflight() {}

  @At.Entry(in = "TestGeneration#executeTestGeneration")
  public static void check() {
    check(Parameters.enabled);
  }

  @At.Entry(in = "ContinuousTestGeneration#execute")
  public static void checkContinuous() {
    check(
        Options.asksForHmx(Options.checkJobArguments(Properties.CTG_EXTRA_ARGS))
            || Parameters.enabled);
  }

  public static void loadLibrary() throws LibraryException {
    if (Agent.current().host.jdk() >= FIRST_JDK_TO_RESTRICT_JNI) {
      JdkPackages.allowNativeAccess();
    }
    NativeLibrary.load(
        Parameters.library.isEmpty() ? null : new File(Parameters.library), new File(tempFolder()));
  }

  private static void check(boolean enabled) {
    Agent agent = Agent.current();
    agent.weaver.reportMissingClasses();
    requireTempFolder();
    if (hostHasOwnOperator()) {
      Console.warn("this EvoSuite has its own multi_level_crossover, so HMX's operator stays off.");
      return;
    }
    if (!enabled) {
      return;
    }
    agent.requireSeams();
    try {
      loadLibrary();
    } catch (LibraryException e) {
      Console.stop(e.getMessage());
    }
    // Clients do not inherit java.io.tmpdir, and this is the folder that was seen to work.
    Options.accept(Option.HMX_TMPDIR.key(), tempFolder());
  }

  /** EvoSuite keeps files of its own there, and fails with a stack trace if it cannot. */
  private static void requireTempFolder() {
    File folder = new File(System.getProperty("java.io.tmpdir"));
    if (!folder.isDirectory() || !folder.canWrite()) {
      Console.stop(
          String.format(
              "the temp folder %s %s. Name a writable one with the JVM flag"
                  + " -Djava.io.tmpdir=<folder>.",
              folder, folder.isDirectory() ? "is read-only" : "does not exist"));
    }
  }

  /** The fork by the paper's authors does. */
  private static boolean hostHasOwnOperator() {
    return Arrays.stream(Properties.class.getFields())
        .anyMatch(field -> field.getName().equals("MULTI_LEVEL_CROSSOVER"));
  }

  private static String tempFolder() {
    return Parameters.tmpdir.isEmpty() ? System.getProperty("java.io.tmpdir") : Parameters.tmpdir;
  }
}
