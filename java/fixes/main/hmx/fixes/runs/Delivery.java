package hmx.fixes.runs;

import hmx.agent.Scratch;
import hmx.weave.At;
import hmx.weave.Fix;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.evosuite.Properties;
import org.evosuite.junit.writer.TestSuiteWriter;
import org.evosuite.testcase.execution.ExecutionResult;
import org.evosuite.utils.LoggingUtils;

/** An edited suite is overwritten. One that cannot be written, or is empty, goes unnoticed. */
@Fix(id = "delivery")
public final class Delivery {
  /** The next suite's files by their paths under the output folder, if they are made already. */
  private static Map<Path, byte[]> prepared;

  /** Why the next suite may have no test, or null. */
  private static String emptiness;

  private Delivery() {}

  public static void explainEmpty(String cause) {
    emptiness = cause;
  }

  /** Has these delivered in place of what the host would write next. None keeps the old files. */
  public static void prepare(Map<Path, byte[]> sources) {
    prepared = sources;
  }

  /** For a suite without tests that is better not written, since it might not compile. */
  public static void prepareNone() {
    prepare(new LinkedHashMap<>());
    warn("no suite for " + Properties.TARGET_CLASS + ": " + whyEmpty());
  }

  /** What the writer makes of its tests, by paths under the output folder. */
  public static Map<Path, byte[]> render(
      TestSuiteWriter writer, String name, List<ExecutionResult> results) throws IOException {
    Path folder = Files.createTempDirectory(Paths.get(Scratch.path()), "suite");
    try {
      Map<Path, byte[]> sources = new LinkedHashMap<>();
      for (File file : writer.writeTestSuite(name, folder.toString(), results)) {
        byte[] source = file.exists() ? Files.readAllBytes(file.toPath()) : new byte[0];
        // The host only logs a failed write, which may have left a part.
        if (!new String(source, "ISO-8859-1").matches("(?s).*\n}\\s*")) {
          throw new IOException("the temp folder " + Scratch.path() + " is full");
        }
        sources.put(folder.relativize(file.toPath()), source);
      }
      return sources;
    } finally {
      Scratch.delete(folder.toFile());
    }
  }

  @At.Call(in = "TestSuiteGenerator", to = "TestSuiteWriter#writeTestSuite", expect = 2)
  public static List<File> write(
      TestSuiteWriter writer, String name, String folder, List<ExecutionResult> results) {
    Map<Path, byte[]> files = new LinkedHashMap<>();
    try {
      Map<Path, byte[]> sources = prepared == null ? render(writer, name, results) : prepared;
      sources.forEach(
          (path, source) -> files.put(Paths.get(folder).resolve(path), SuiteFiles.stamp(source)));
      for (Path copy : SuiteFiles.install(files)) {
        warn("the suite that was there may have been edited, so it is saved as " + copy);
      }
      if (!files.isEmpty()
          && writer.getTestCases().isEmpty()
          && name.endsWith(Properties.JUNIT_SUFFIX)
          && !name.endsWith(Properties.JUNIT_FAILED_SUFFIX)) {
        warn("the suite for " + Properties.TARGET_CLASS + " is empty: " + whyEmpty());
      }
    } catch (IOException | UncheckedIOException e) {
      ErrorResults.fail("no suite for " + Properties.TARGET_CLASS + ": " + cannotWrite(folder, e));
    } finally {
      prepared = null;
      emptiness = null;
    }
    return files.keySet().stream().map(Path::toFile).collect(Collectors.toList());
  }

  /** Runs in the master, so that no search is spent on a suite that has nowhere to go. */
  public static void checkFolder() {
    Path folder = Paths.get(Properties.TEST_DIR);
    List<Path> made = new ArrayList<>();
    for (Path each = folder; each != null && !Files.exists(each); each = each.getParent()) {
      made.add(each);
    }
    try {
      Files.createDirectories(folder);
      Files.delete(Files.createTempFile(folder, "hmx", null));
    } catch (IOException e) {
      throw new UnfitClassException(cannotWrite(Properties.TEST_DIR, e));
    } finally {
      made.forEach(each -> each.toFile().delete());
    }
  }

  private static String cannotWrite(String folder, Exception failure) {
    String cause = failure.getMessage();
    if (failure instanceof FileSystemException
        && ((FileSystemException) failure).getReason() == null) {
      boolean isDenied = failure instanceof AccessDeniedException;
      cause += isDenied ? ": Permission denied" : ": Not a folder";
    }
    return String.format(
        "it cannot be written to %s (%s). Make room or allow it there, or name another folder with"
            + " -Dtest_dir.",
        folder, cause);
  }

  private static String whyEmpty() {
    Class<?> target = Properties.getTargetClassAndDontInitialise();
    if (emptiness != null) {
      return emptiness;
    } else if (target != null && Modifier.isAbstract(target.getModifiers())) {
      return "it is abstract, and no test could make a subclass. Put one on -projectCP, or name"
          + " one with -class.";
    }
    return "no test could call it and see the call end. Give it a constructor or a static method"
        + " that is not private, or test it through a class that uses it. If its calls are slow,"
        + " raise -Dtimeout and -Dmax_loop_iterations.";
  }

  private static void warn(String message) {
    LoggingUtils.getEvoLogger().warn("* HMX warning: {}", message);
  }
}
