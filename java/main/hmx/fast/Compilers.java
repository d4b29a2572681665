package hmx.fast;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;

/** Stops a running JVM's optimizing compiler. It is too late for a flag, so it gets a directive. */
public final class Compilers {
  /** The system property of a client whose optimizing compiler pays only on a spare core. */
  static final String NEEDS_SPARE_CORE = "hmx.needsSpareCore";

  private static final String DIRECTIVE = "[{match: \"*.*\", c2: {Exclude: true}}]";

  /** A JVM that starts with a core to spare for its compilers keeps more than this many busy. */
  private static final double CORES_AT_START = 1.25;

  private Compilers() {}

  /** The master only reads reports, yet optimizing that takes seconds from the search. */
  static void restrainMaster() {
    String given = String.join(" ", ManagementFactory.getRuntimeMXBean().getInputArguments());
    if (!ClientFlags.choosesCompiler(given) && isOnlyEvoSuite()) {
      keepToFirstTier();
    }
  }

  /** Before the search. A core that a client can see may be busy, as with other runs. */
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
    try {
      Path file = Files.createTempFile("hmx-compiler", ".json");
      try {
        Files.write(file, Collections.singleton(DIRECTIVE));
        ManagementFactory.getPlatformMBeanServer()
            .invoke(
                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                "compilerDirectivesAdd",
                new Object[] {new String[] {'"' + file.toString() + '"'}},
                new String[] {String[].class.getName()});
      } finally {
        Files.delete(file);
      }
    } catch (IOException | JMException | JMRuntimeException e) {
      // Java 8 has no directives. The JVM then runs as it always did.
      return;
    }
  }

  /** A program that calls EvoSuite as a library needs its compiler for itself. */
  private static boolean isOnlyEvoSuite() {
    StackTraceElement[] stack = new Throwable().getStackTrace();
    return stack[stack.length - 1].getClassName().equals("org.evosuite.EvoSuite");
  }
}
