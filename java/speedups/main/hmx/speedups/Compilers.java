package hmx.speedups;

import com.sun.management.OperatingSystemMXBean;
import hmx.weave.At;
import hmx.weave.SpeedUp;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.JarFile;

/**
 * A client that turns out to have no spare core stops its optimizing compiler.
 *
 * <p>So does the master. It is too late for a flag, so the JVM gets a directive.
 */
@SpeedUp(id = "fast-crowded-cores")
public final class Compilers {
  /** The system property of a client whose optimizing compiler pays only on a spare core. */
  static final String NEEDS_SPARE_CORE = "hmx.needsSpareCore";

  private static final String MAIN = "org.evosuite.EvoSuite";
  private static final String DIRECTIVE = "[{match: \"*.*\", c2: {Exclude: true}}]";

  /** A JVM that starts with a core to spare for its compilers keeps more than this many busy. */
  private static final double CORES_AT_START = 1.25;

  private static boolean isRestrained;

  private Compilers() {}

  /** The master only reads reports, yet optimizing that takes seconds from the search. */
  static void restrainMaster() {
    String given = String.join(" ", ManagementFactory.getRuntimeMXBean().getInputArguments());
    if (!isRestrained && !ClientFlags.choosesCompiler(given) && isOnlyEvoSuite()) {
      keepToFirstTier();
    }
  }

  /** Before the search. A core that a client can see may be busy, as with other runs. */
  @At.Entry(in = "TestSuiteGenerator#generateTests")
  public static void restrainCrowdedClient() {
    Object system = ManagementFactory.getOperatingSystemMXBean();
    if (Boolean.getBoolean(NEEDS_SPARE_CORE) && system instanceof OperatingSystemMXBean) {
      double busyMillis = ((OperatingSystemMXBean) system).getProcessCpuTime() / 1e6;
      if (busyMillis < CORES_AT_START * ManagementFactory.getRuntimeMXBean().getUptime()) {
        keepToFirstTier();
      }
    }
  }

  private static void keepToFirstTier() {
    isRestrained = true;
    try {
      Path file = Files.createTempFile("hmx-compiler", ".json");
      try {
        Files.write(file, Collections.singleton(DIRECTIVE));
        tellJvm("Compiler.directives_add \"" + file + '"');
      } finally {
        Files.delete(file);
      }
    } catch (IOException | ReflectiveOperationException e) {
      // Java 8 has no directives. The JVM then runs as it always did.
      return;
    }
  }

  /** Not through the server of beans, which takes a quarter of a second to start. */
  private static void tellJvm(String command) throws ReflectiveOperationException {
    Class.forName("com.sun.management.internal.PlatformMBeanProviderImpl");
    Class<?> commands = Class.forName("com.sun.management.internal.DiagnosticCommandImpl");
    Method find = commands.getDeclaredMethod("getDiagnosticCommandMBean");
    Method execute = commands.getDeclaredMethod("executeDiagnosticCommand", String.class);
    find.setAccessible(true);
    execute.setAccessible(true);
    execute.invoke(find.invoke(null), command);
  }

  /** A program that calls EvoSuite as a library needs its compiler for itself. */
  private static boolean isOnlyEvoSuite() {
    String command = System.getProperty("sun.java.command", "");
    String classPath = System.getProperty("java.class.path");
    if (!command.startsWith(classPath)) {
      return command.startsWith(MAIN) || command.startsWith("hmx.launcher.");
    }
    try (JarFile jar = new JarFile(classPath)) {
      return MAIN.equals(jar.getManifest().getMainAttributes().getValue("Main-Class"));
    } catch (IOException e) {
      return false;
    }
  }
}
