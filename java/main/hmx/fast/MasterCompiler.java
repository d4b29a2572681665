package hmx.fast;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;

/**
 * The master only reads its clients' reports, yet optimizing the code for that takes seconds from a
 * core that the search could use. It is too late for a flag, so its JVM gets a directive.
 */
final class MasterCompiler {
  private static final String DIRECTIVE = "[{match: \"*.*\", c2: {Exclude: true}}]";

  private MasterCompiler() {}

  static void keepToFirstTier() {
    String given = String.join(" ", ManagementFactory.getRuntimeMXBean().getInputArguments());
    if (ClientFlags.choosesCompiler(given) || !isOnlyEvoSuite()) {
      return;
    }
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
      // Java 8 has no directives. The master then runs as it always did.
      return;
    }
  }

  /** A program that calls EvoSuite as a library needs its compiler for itself. */
  private static boolean isOnlyEvoSuite() {
    StackTraceElement[] stack = new Throwable().getStackTrace();
    return stack[stack.length - 1].getClassName().equals("org.evosuite.EvoSuite");
  }
}
