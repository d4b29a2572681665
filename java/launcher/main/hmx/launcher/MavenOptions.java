package hmx.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What {@code mvn} would start with in a folder: its properties, settings files and switches. */
final class MavenOptions {
  private static final Pattern OPTION =
      Pattern.compile("(?s)(--[\\w-]+|-gs|-[DPs]|-o$)[=\\s]*(.*)");

  final Properties properties = new Properties();

  /** As {@code -P} lists them. */
  final List<String> profiles = new ArrayList<>();

  Path userSettings;
  Path globalSettings;
  boolean offline;

  private final Path folder;

  MavenOptions(Path folder, Map<String, String> environment, Properties system)
      throws LaunchException {
    this.folder = folder;
    environment.forEach((name, value) -> properties.put("env." + name, value));
    Path installation = installation(environment);
    if (installation != null) {
      properties.put("maven.home", installation.toString());
      globalSettings = installation.resolve("conf/settings.xml");
    }
    // From the weakest to the strongest.
    applyProjectFile("jvm.config");
    applyVariable(environment.getOrDefault("MAVEN_OPTS", ""));
    // Only a flag of Maven's JVM moves its home, and the launcher's own is no such wish.
    String home = properties.getProperty("user.home", system.getProperty("user.home"));
    userSettings =
        userSettings == null ? folder.resolve(home).resolve(".m2/settings.xml") : userSettings;
    applyProjectFile("maven.config");
    applyVariable(environment.getOrDefault("MAVEN_ARGS", ""));
    properties.putAll(system);
    properties.put("user.home", folder.resolve(home).toString());
  }

  private void applyProjectFile(String name) throws LaunchException {
    Path project = folder;
    while (project != null && !Files.isDirectory(project.resolve(".mvn"))) {
      project = project.getParent();
    }
    if (project != null && Files.isRegularFile(project.resolve(".mvn/" + name))) {
      Path file = project.resolve(".mvn/" + name);
      String text = TextFile.read(file).replaceAll("(?m)^\\s*#.*", "");
      // Maven 3.8 splits the file at spaces and 3.9 at line ends. This reads what either accepts.
      for (String option : text.trim().split("\\s+(?=\"?-)")) {
        if (option.contains("maven.repo.local") && option.contains(TextFile.UNDECODABLE)) {
          throw TextFile.problem(file, "maven.repo.local is in another encoding than UTF-8");
        }
        apply(
            option
                .replace("${maven.multiModuleProjectDirectory}", project.toString())
                .replace("${session.rootDirectory}", project.toString()));
      }
    }
  }

  private void applyVariable(String text) throws LaunchException {
    List<String> words = JvmFlags.split(text);
    for (int i = 0; i < words.size(); i++) {
      boolean valueFollows = i + 1 < words.size() && words.get(i).matches("--[\\w-]+|-gs|-[DPs]");
      apply(valueFollows ? words.get(i) + " " + words.get(i + 1) : words.get(i));
    }
  }

  private void apply(String text) throws LaunchException {
    Matcher option = OPTION.matcher(text.replace("\"", ""));
    if (!option.matches()) {
      return;
    }
    String name = option.group(1);
    String value = option.group(2);
    if (name.matches("-D|--define")) {
      String[] parts = value.split("=", 2);
      properties.put(parts[0], parts.length > 1 ? parts[1] : "true");
    } else if (name.matches("-P|--activate-profiles")) {
      Collections.addAll(profiles, value.split("\\s*,\\s*"));
    } else if (name.matches("-s|--settings")) {
      userSettings = namedSettings(name, value);
    } else if (name.matches("-gs|--global-settings")) {
      globalSettings = namedSettings(name, value);
    } else if (name.matches("-o|--offline")) {
      offline = true;
    }
  }

  private Path namedSettings(String option, String name) throws LaunchException {
    Path file = folder.resolve(name);
    if (!Files.isRegularFile(file)) {
      throw new LaunchException(
          String.format(
              "Maven's option %s names %s, which is not a file. Correct it in MAVEN_ARGS or"
                  + " .mvn/maven.config%s",
              option, file, EvoSuiteJar.OR_BRING_YOUR_OWN));
    }
    return file;
  }

  /** The folder in which Maven is installed, or null. */
  private static Path installation(Map<String, String> environment) {
    String home = environment.getOrDefault("MAVEN_HOME", environment.get("M2_HOME"));
    if (home != null && !home.isEmpty()) {
      return Paths.get(home);
    }
    for (String folder : environment.getOrDefault("PATH", "").split(File.pathSeparator)) {
      File mvn = new File(folder, "mvn");
      try {
        if (mvn.isFile()) {
          return mvn.toPath().toRealPath().getParent().getParent();
        }
      } catch (IOException e) {
        Main.tell("ignoring the settings of " + mvn + ": " + Causes.describe(e));
      }
    }
    return null;
  }
}
