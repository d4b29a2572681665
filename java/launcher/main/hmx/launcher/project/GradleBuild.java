package hmx.launcher.project;

import hmx.launcher.LaunchException;
import hmx.weave.Host;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;

/** Asks Gradle by an init script, which adds one task. */
final class GradleBuild extends Build {
  GradleBuild(Path folder) {
    super(folder, "build", "gradle", ".bat");
  }

  @Override
  List<Module> describe(boolean withTests, Path scratch, Path log)
      throws IOException, InterruptedException, LaunchException {
    Path script =
        Files.write(scratch.resolve("modules.gradle"), Host.readFile("hmx/modules.gradle"));
    Path answers = Files.createTempDirectory(scratch, "modules");
    if (!run(
        log,
        "--console=plain",
        "--init-script",
        script.toString(),
        // The task reads the project as it runs, which a cached configuration forbids.
        "-Dorg.gradle.configuration-cache=false",
        "-Dorg.gradle.unsafe.configuration-cache=false",
        "-Dhmx.answers=" + answers,
        "-Dhmx.compiling=" + (withTests ? "testClasses" : "classes"),
        "hmxModule")) {
      return null;
    }
    List<Module> modules = new ArrayList<>();
    for (Path answer : Folders.filesIn(answers)) {
      modules.add(moduleOf(Files.readAllLines(answer)));
    }
    return modules;
  }

  @Override
  boolean compileTests(Path log) throws IOException, InterruptedException, LaunchException {
    return run(log, "--console=plain", "testClasses");
  }

  @Override
  String failurePattern() {
    return ".*: error: .*|e: .*|\\s*> (?!Task|Configure).*";
  }

  private static Module moduleOf(List<String> lines) {
    Module module = new Module();
    module.name = valuesOf("name", lines).get(0);
    module.folder = pathsOf("folder", lines).get(0);
    module.output = pathsOf("output", lines).get(0);
    module.testSources =
        pathsOf("testSources", lines).stream()
            .filter(each -> !each.startsWith(module.output))
            .findFirst()
            .orElse(module.folder.resolve("src/test/java"));
    module.sources.addAll(pathsOf("sources", lines));
    module.classes.addAll(pathsOf("classes", lines));
    module.testClasses.addAll(pathsOf("testClasses", lines));
    module.classPath.addAll(pathsOf("classPath", lines));
    return module;
  }

  private static List<Path> pathsOf(String key, List<String> lines) {
    List<Path> paths = new ArrayList<>();
    valuesOf(key, lines).forEach(value -> paths.add(Paths.get(value)));
    return paths;
  }

  private static List<String> valuesOf(String key, List<String> lines) {
    List<String> values = new ArrayList<>(lines);
    values.removeIf(line -> !line.startsWith(key + "="));
    values.replaceAll(line -> line.substring(key.length() + 1));
    return values;
  }
}
