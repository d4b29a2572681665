package hmx.launcher;

import hmx.weave.Jdk;
import java.lang.management.ManagementFactory;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The command line of EvoSuite's JVM. */
public final class JavaCommand {
  private static final int FIRST_JDK_TO_RESTRICT_JNI = 24;

  private JavaCommand() {}

  /** The launcher's own java and JVM flags, then this jar as the agent, then EvoSuite. */
  public static List<String> forEvoSuite(Path evoSuite, Tether tether, List<String> args)
      throws LaunchException {
    List<String> command = new ArrayList<>();
    command.add(Paths.get(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        JvmFlags.withoutInherited(
            ManagementFactory.getRuntimeMXBean().getInputArguments(), System.getenv()));
    if (Jdk.running().feature() >= FIRST_JDK_TO_RESTRICT_JNI) {
      command.add("--enable-native-access=ALL-UNNAMED");
    }
    // This also puts the jar on the class path, after EvoSuite.
    command.add("-javaagent:" + ownJar());
    Collections.addAll(
        command, "-cp", evoSuite.toString(), Tether.class.getName(), tether.argument());
    command.addAll(args);
    return command;
  }

  public static Path ownJar() throws LaunchException {
    Path jar;
    try {
      jar = Paths.get(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new LaunchException(
          "cannot find my own jar (" + e.getMessage() + "). Move it to a simpler path.", e);
    }
    if (jar.toString().contains("=")) {
      throw new LaunchException(
          "Java cannot load an agent from " + jar + ". Move it to a path without '='.");
    }
    return jar;
  }
}
