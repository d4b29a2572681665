package hmx.suites.fresh;

import hmx.agent.JdkPackages;
import hmx.suites.plain.Frameworks;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Runs a plain suite that an earlier run wrote, as confined as it was confirmed. It needs no host.
 */
public final class Rerun {
  private static final int TEST_MILLIS = 5_000;
  private static final long MOST_NANOS = TimeUnit.MINUTES.toNanos(5);
  private static final Pattern METHOD = Pattern.compile("(?m)^  (?:public )?void (\\w+)\\(");

  private final String suite;
  private final List<Path> libraries;
  private final Path agent;
  private final Path folder;

  /** The first cause of each test's failure. */
  private final Map<String, String> failures = new LinkedHashMap<>();

  /** Takes the suite's class, its class path, HMX's jar and an empty folder. */
  public Rerun(String suite, List<Path> libraries, Path agent, Path folder) {
    this.suite = suite;
    this.libraries = libraries;
    this.agent = agent;
    this.folder = folder;
  }

  /**
   * A line for each test that fails or does not compile. The source has a byte for a character.
   *
   * @throws TimeoutException if there is no verdict within the nanoseconds that the run has left
   */
  public List<String> failuresOf(String source, long nanos)
      throws IOException, InterruptedException, TimeoutException {
    Path classes = Files.createDirectory(folder.resolve("classes"));
    compile(source, classes);
    if (failures.isEmpty()) {
      run(classes, source.contains(" org.mockito.") ? "org.mockito.Mockito" : "", nanos);
    }
    List<String> lines = new ArrayList<>();
    failures.forEach((test, cause) -> lines.add(test + ": " + cause));
    return lines;
  }

  private void compile(String source, Path classes) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new IOException("this Java has no compiler, so run HMX with a full JDK");
    }
    Path file = folder.resolve(suite.substring(suite.lastIndexOf('.') + 1) + ".java");
    Files.write(file, source.getBytes(StandardCharsets.ISO_8859_1));
    List<String> options =
        Arrays.asList("-d", classes.toString(), "-cp", joined(libraries), "-proc:none", "-nowarn");
    DiagnosticCollector<JavaFileObject> messages = new DiagnosticCollector<>();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(ignored -> {}, Locale.ROOT, null)) {
      compiler
          .getTask(null, files, messages, options, null, files.getJavaFileObjects(file.toFile()))
          .call();
    }
    for (Diagnostic<?> each : messages.getDiagnostics()) {
      if (each.getKind() == Diagnostic.Kind.ERROR) {
        String test = suite;
        for (Matcher method = METHOD.matcher(source);
            method.find() && method.start() < each.getPosition(); ) {
          test = suite + "#" + method.group(1);
        }
        failures.putIfAbsent(
            test, "it does not compile: " + each.getMessage(Locale.ROOT).replaceAll("\\s+", " "));
      }
    }
  }

  private void run(Path classes, String mockito, long nanos)
      throws IOException, InterruptedException, TimeoutException {
    List<String> entries = new ArrayList<>(Arrays.asList(classes.toString()));
    libraries.forEach(entry -> entries.add(entry.toString()));
    Path listing = Files.write(folder.resolve("classpath.txt"), entries);
    Path report = Files.createFile(folder.resolve("report"));
    List<Path> frameworks = new ArrayList<>(libraries);
    frameworks.removeIf(entry -> !Frameworks.isIn(entry.toFile()));
    List<String> command = Launch.command(Machine.HOME, folder, agent.toFile(), true);
    command.add("-D" + JdkPackages.KEEP_COMPILER_CLOSED + "=true");
    command.addAll(
        Arrays.asList("-cp", joined(frameworks), PlainMain.class.getName(), report.toString()));
    command.addAll(
        Arrays.asList(Machine.HOME.name(), listing.toString(), "" + TEST_MILLIS, mockito));
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("output").toFile())
            .start();
    try {
      process.getOutputStream().write((suite + "\n").getBytes(StandardCharsets.UTF_8));
      process.getOutputStream().flush();
      if (!process.waitFor(Math.min(nanos, MOST_NANOS), TimeUnit.NANOSECONDS)
          && nanos < MOST_NANOS) {
        throw new TimeoutException();
      }
    } finally {
      process.destroyForcibly();
    }
    read(report);
  }

  private void read(Path report) throws IOException {
    String running = suite;
    for (String line : Files.readAllLines(report)) {
      String[] fields = line.split("\t", 4);
      Report.Event event = Report.Event.valueOf(fields[0]);
      if (event == Report.Event.DONE) {
        return;
      } else if (event == Report.Event.STARTED || event == Report.Event.ENDED) {
        running = event == Report.Event.STARTED ? fields[1] : suite;
      } else {
        String cause = event == Report.Event.STRAYED ? "it uses the file " + fields[3] : fields[3];
        failures.putIfAbsent(
            fields[1].contains("#") ? fields[1] : suite,
            cause.isEmpty() ? "it does not end" : cause);
      }
    }
    failures.putIfAbsent(running, "its JVM stopped");
  }

  private static String joined(List<Path> entries) {
    return entries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }
}
