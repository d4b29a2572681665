package hmx.launcher.project;

import hmx.launcher.LaunchException;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Asks Maven by two of its own plugins, in the run that compiles. */
final class MavenBuild extends Build {
  /** Pinned, since a project's own versions may be too old for these options. */
  private static final String CLASS_PATH_GOAL =
      "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath";

  private static final String MODEL_GOAL =
      "org.apache.maven.plugins:maven-help-plugin:3.5.1:effective-pom";

  private static final String CLASS_PATH_FILE = "hmx-classpath.txt";
  private static final int FEW_CORES = 2;

  MavenBuild(Path folder) {
    super(folder, "target", "mvn", ".cmd");
  }

  @Override
  List<Module> describe(boolean withTests, Path scratch, Path log)
      throws IOException, InterruptedException, LaunchException {
    Path model = scratch.resolve("pom.xml");
    if (!run(
        log,
        "--batch-mode",
        withTests ? "test-compile" : "compile",
        CLASS_PATH_GOAL,
        "-Dmdep.outputFile=${project.build.directory}/" + CLASS_PATH_FILE,
        "-DoutputEncoding=UTF-8",
        MODEL_GOAL,
        "-Doutput=" + model)) {
      return null;
    }
    Node root = parse(model);
    List<Module> modules = new ArrayList<>();
    boolean isOne = root.getNodeName().equals("project");
    for (Node each = isOne ? root : root.getFirstChild();
        each != null;
        each = each.getNextSibling()) {
      if (each.getNodeName().equals("project") && !textOf(each, "packaging").equals("pom")) {
        modules.add(moduleOf(each));
      }
    }
    return modules;
  }

  @Override
  boolean compileTests(Path log) throws IOException, InterruptedException, LaunchException {
    return run(log, "--batch-mode", "test-compile");
  }

  @Override
  String failurePattern() {
    return "\\[(ERROR|FATAL)] (?!COMPILATION ERROR|\\[ERROR] Some problems)\\S.*";
  }

  /** With no core to spare, the optimizing compiler doubles its time. The user's flags win. */
  @Override
  void adapt(Map<String, String> environment) {
    if (Runtime.getRuntime().availableProcessors() <= FEW_CORES) {
      environment.merge("MAVEN_OPTS", "-XX:TieredStopAtLevel=1", (given, own) -> own + " " + given);
    }
  }

  private Module moduleOf(Node project) throws IOException {
    Node build = childOf(project, "build");
    Module module = new Module();
    module.name = textOf(project, "artifactId");
    module.output = Paths.get(textOf(build, "directory"));
    module.testSources = Paths.get(textOf(build, "testSourceDirectory"));
    module.sources.add(Paths.get(textOf(build, "sourceDirectory")));
    module.classes.add(Paths.get(textOf(build, "outputDirectory")));
    module.testClasses.add(Paths.get(textOf(build, "testOutputDirectory")));
    module.folder = folderAbove(module.output);
    module.classPath.addAll(module.testClasses);
    module.classPath.addAll(module.classes);
    Path listing = module.output.resolve(CLASS_PATH_FILE);
    String entries =
        Files.exists(listing)
            ? new String(Files.readAllBytes(listing), StandardCharsets.UTF_8)
            : "";
    for (String entry : entries.trim().split(File.pathSeparator)) {
      if (!entry.isEmpty()) {
        module.classPath.add(Paths.get(entry));
      }
    }
    return module;
  }

  /** The model does not name the module's own. */
  private Path folderAbove(Path output) {
    Path above = output;
    while (above != null && !Files.exists(above.resolve("pom.xml"))) {
      above = above.getParent();
    }
    return above == null ? folder : above;
  }

  static Node parse(Path model) throws IOException {
    try {
      DocumentBuilder reader = DocumentBuilderFactory.newInstance().newDocumentBuilder();
      // Its own would print each error too.
      reader.setErrorHandler(new DefaultHandler());
      return reader.parse(new ByteArrayInputStream(wellFormed(model))).getDocumentElement();
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException("Maven's account of the project cannot be read: " + e.getMessage(), e);
    }
  }

  /**
   * A plugin may add properties whose names are no XML, such as {@code v.qualifier?}. The model is
   * then written raw, with a second declaration.
   */
  private static byte[] wellFormed(Path model) throws IOException {
    return new String(Files.readAllBytes(model), StandardCharsets.ISO_8859_1)
        .replaceAll("(?<!\\A)<\\?xml [^>]*>|(?s)<properties>.*?</properties>", "")
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  private static String textOf(Node parent, String name) {
    Node child = childOf(parent, name);
    return child == null ? "" : child.getTextContent().trim();
  }

  private static Node childOf(Node parent, String name) {
    Node child = parent.getFirstChild();
    while (child != null && !child.getNodeName().equals(name)) {
      child = child.getNextSibling();
    }
    return child;
  }
}
