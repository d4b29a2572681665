package hmx.launcher.project;

import hmx.launcher.Causes;
import hmx.launcher.LaunchException;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The project's own build tool. No file of the build's is edited. */
abstract class Build {
  static final boolean IS_WINDOWS = File.separatorChar == '\\';

  final Path folder;

  /** For HMX's logs and results, where the project's version control does not look. */
  final Path output;

  private final String tool;
  private final Path wrapper;

  Build(Path folder, String outputName, String tool, String windowsSuffix) {
    this.folder = folder;
    output = folder.resolve(outputName).resolve("hmx");
    this.tool = tool + (IS_WINDOWS ? windowsSuffix : "");
    wrapper = folder.resolve(tool + "w" + (IS_WINDOWS ? windowsSuffix : ""));
  }

  /** Maven, where a project has both. */
  static Build in(Path folder) throws LaunchException {
    if (Files.exists(folder.resolve("pom.xml"))) {
      return new MavenBuild(folder);
    } else if (Stream.of("build", "settings")
        .flatMap(name -> Stream.of(name + ".gradle", name + ".gradle.kts"))
        .anyMatch(name -> Files.exists(folder.resolve(name)))) {
      return new GradleBuild(folder);
    }
    throw new LaunchException(
        folder
            + " has no pom.xml, build.gradle or settings.gradle. Name the folder that has one, or"
            + " give EvoSuite the classes yourself, with -target and -projectCP.");
  }

  /** Compiles, and returns the modules. Null if the build fails. */
  abstract List<Module> describe(boolean withTests, Path scratch, Path log)
      throws IOException, InterruptedException, LaunchException;

  /** Whether the tests compile. */
  abstract boolean compileTests(Path log) throws IOException, InterruptedException, LaunchException;

  /** The start of the line of a log that says best why a build failed. */
  abstract String failurePattern();

  /** May change the variables that the tool is started with. */
  void adapt(Map<String, String> environment) {}

  /** What it said of its failure, and where to read on. */
  String complaint(Path log) throws IOException {
    List<String> lines =
        Arrays.asList(new String(Files.readAllBytes(log), Charset.defaultCharset()).split("\\R"));
    String cause =
        lines.stream()
            .filter(line -> line.matches(failurePattern()))
            .findFirst()
            .orElse(lines.isEmpty() ? "" : lines.get(lines.size() - 1));
    return String.format("%.300s (see %s)", cause.trim(), log);
  }

  boolean run(Path log, String... arguments)
      throws IOException, InterruptedException, LaunchException {
    List<String> command = new ArrayList<>();
    // An archive or a checkout on Windows loses the wrapper's right to run.
    if (Files.exists(wrapper) && !Files.isExecutable(wrapper)) {
      command.add("sh");
    }
    command.add(Files.exists(wrapper) ? wrapper.toString() : tool);
    command.addAll(Arrays.asList(arguments));
    Files.write(log, new byte[0]);
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    adapt(builder.environment());
    Process process;
    try {
      process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    } catch (IOException e) {
      throw new LaunchException(
          "cannot start "
              + tool
              + " ("
              + Causes.describe(e)
              + "). Put it on the PATH, or add its wrapper to the project.",
          e);
    }
    try {
      process.getOutputStream().close();
      return process.waitFor() == 0;
    } finally {
      process.destroy();
    }
  }
}
