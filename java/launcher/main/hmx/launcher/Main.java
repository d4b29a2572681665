package hmx.launcher;

import hmx.agent.Options;
import hmx.agent.Version;
import hmx.launcher.project.ProjectCommand;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.List;

/** The launcher's command line. */
public final class Main {
  private static final int FAILED = 1;
  private static final int MISUSED = 2;

  private static final String USAGE =
      String.join(
          System.lineSeparator(),
          "Usage: java [JVM flags] -jar hmx.jar <EvoSuite's arguments>",
          "       java -jar hmx.jar project [folder]",
          "       java -jar hmx.jar --help | --version | --evosuite-jar",
          "",
          "Runs EvoSuite with HMX, the hybrid multi-level crossover, attached. For example:",
          "",
          "  java -jar hmx.jar -class a.B -projectCP classes -Dmulti_level_crossover=true",
          "",
          "The EvoSuite it runs is $EVOSUITE_JAR, or else 1.0.6 from your local Maven repository,",
          "downloaded once from Maven Central with the mirror and proxy in your settings.xml.",
          "",
          "  project         test a whole Maven or Gradle project; project --help has its options",
          "  --help          print this text; -help prints EvoSuite's",
          "  --version       print HMX's version",
          "  --evosuite-jar  print the path of the EvoSuite jar, downloading it if need be",
          "",
          "HMX's options, each given as -Dname=value among EvoSuite's arguments:",
          "");

  private Main() {}

  /** Exits with EvoSuite's status, or with 1 or 2 if EvoSuite was not started. */
  public static void main(String[] args) {
    int status = FAILED;
    try {
      status = run(Arrays.asList(args));
    } catch (LaunchException e) {
      tell(e.getMessage());
    } catch (InvalidPathException e) {
      tell(
          "cannot use the path "
              + e.getInput()
              + ": "
              + e.getReason()
              + ". If it has accents, run Java in a UTF-8 locale, such as LC_ALL=C.UTF-8.");
    }
    System.exit(status);
  }

  /** Prints a message of the launcher's. Standard output is kept for EvoSuite and for answers. */
  public static void tell(String message) {
    System.err.println("hmx: " + message);
  }

  private static int run(List<String> args) throws LaunchException {
    if (args.isEmpty()) {
      System.err.println(help());
      return MISUSED;
    }
    if (args.get(0).equals("project")) {
      return ProjectCommand.run(args.subList(1, args.size()));
    } else if (args.contains("--help") || args.get(0).equals("-h")) {
      System.out.println(help());
    } else if (args.contains("--version")) {
      System.out.println("hmx " + Version.current());
    } else if (args.contains("--evosuite-jar")) {
      System.out.println(EvoSuiteJar.locate());
    } else {
      try (Tether tether = Tether.tie()) {
        return ChildJvm.run(JavaCommand.forEvoSuite(EvoSuiteJar.locate(), tether, args));
      }
    }
    return 0;
  }

  private static String help() {
    return USAGE + System.lineSeparator() + Options.help().replaceFirst("\\s+$", "");
  }
}
