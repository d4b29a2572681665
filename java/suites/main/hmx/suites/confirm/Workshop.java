package hmx.suites.confirm;

import hmx.agent.Scratch;
import hmx.suites.plain.Frameworks;
import hmx.suites.plain.Release;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.evosuite.classpath.ClassPathHandler;
import org.evosuite.runtime.util.JarPathing;

/** A temp folder in which drafts are compiled. */
final class Workshop implements AutoCloseable {
  private static final Pattern LINT = Pattern.compile(": \\[([\\w-]+)]");

  /** The kinds of warning that plain drafts have had. A build may take one for an error. */
  final Set<String> warnings = new TreeSet<>();

  /** Null for a suite in the host's format. */
  final Frameworks plain;

  private final Path folder;
  private final Path sources;
  private final Path classes;
  private final List<String> host = entries(ClassPathHandler.getInstance().getEvoSuiteClassPath());
  private final List<String> project =
      entries(ClassPathHandler.getInstance().getTargetProjectClasspath());
  private final boolean mocks;
  private StandardJavaFileManager files;

  Workshop(Frameworks plain, boolean mocks) throws IOException {
    this.plain = plain;
    this.mocks = mocks;
    folder = Files.createTempDirectory(Paths.get(Scratch.path()), "confirm").toAbsolutePath();
    sources = folder.resolve("sources");
    classes = Files.createDirectory(folder.resolve("classes"));
    List<String> entries = new ArrayList<>(Arrays.asList(classes.toString()));
    if (plain == null) {
      // As in the search, EvoSuite comes first.
      entries.addAll(host);
      entries.addAll(project);
    } else {
      project.addAll(0, plain.lackingJars(folder));
      project.forEach(entry -> entries.add(new File(entry).getAbsolutePath()));
      Files.write(listing(), entries);
      // Its copy of Mockito may stand in. The suite's loader shows nothing else of it.
      host.removeIf(
          entry ->
              plain.hasMockito || !mocks || entries.contains(new File(entry).getAbsolutePath()));
      // Mockito would take a second copy of the project for the one that it is to mock.
      entries.removeIf(entry -> !Frameworks.isIn(new File(entry)));
      // A build has folders there, which the system's class loader finds as resources.
      entries.add(Files.createDirectory(folder.resolve("resources")).toString());
      entries.addAll(host);
    }
    // A command line may be too short for the class path.
    StringJoiner all = new StringJoiner(" ");
    entries.forEach(entry -> all.add(new File(entry).toURI().toASCIIString()));
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, all.toString());
    new JarOutputStream(Files.newOutputStream(classPath()), manifest).close();
  }

  /** A jar that leads to all that a compiled draft needs. */
  Path classPath() {
    return folder.resolve("classpath.jar");
  }

  /** A file that lists all that a plain suite may see. */
  Path listing() {
    return folder.resolve("classpath.txt");
  }

  /** The name of the class that makes a plain suite's mocks, or nothing if it has none. */
  String mockito() {
    return mocks ? (plain.hasMockito ? "" : Frameworks.SHADED) + "org.mockito.Mockito" : "";
  }

  Path newFolder() throws IOException {
    return Files.createTempDirectory(folder, "jvm");
  }

  /** Returns the compiler's errors. */
  Set<Flaw> compile(Draft draft) throws IOException, Unconfirmed {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new Unconfirmed("this JDK has no compiler. Point JAVA_HOME at a full JDK");
    }
    List<File> written = new ArrayList<>();
    for (Map.Entry<Path, byte[]> each : draft.files.entrySet()) {
      Path file = sources.resolve(each.getKey());
      Files.createDirectories(file.getParent());
      String text = new String(each.getValue(), StandardCharsets.ISO_8859_1);
      text = plain == null ? text : plain.toCompile(text);
      written.add(Files.write(file, text.getBytes(StandardCharsets.ISO_8859_1)).toFile());
    }
    List<String> libraries = new ArrayList<>(project);
    libraries.addAll(host);
    List<String> options = new ArrayList<>(Arrays.asList("-d", classes.toString()));
    options.addAll(Arrays.asList("-cp", String.join(File.pathSeparator, libraries)));
    options.addAll(Arrays.asList("-sourcepath", sources.toString(), "-Xprefer:source"));
    options.addAll(Arrays.asList("-proc:none", "-Xmaxerrs", "10000", "-Xmaxwarns", "10000"));
    options.add(plain == null ? "-nowarn" : "-Xlint:all,-path,-classfile,-options");
    if (plain != null && Release.isOlder()) {
      options.addAll(Arrays.asList("--release", "" + Release.number()));
    }
    if (files == null) {
      files = compiler.getStandardFileManager(ignored -> {}, Locale.ROOT, null);
    }
    DiagnosticCollector<JavaFileObject> messages = new DiagnosticCollector<>();
    boolean compiles =
        compiler
            .getTask(
                null, files, messages, options, null, files.getJavaFileObjectsFromFiles(written))
            .call();
    Set<Flaw> errors = new LinkedHashSet<>();
    for (Diagnostic<? extends JavaFileObject> each : messages.getDiagnostics()) {
      if (each.getKind() == Diagnostic.Kind.ERROR) {
        String suite =
            each.getSource() == null ? null : Draft.classOf(Paths.get(each.getSource().toUri()));
        String cause = each.getMessage(Locale.ROOT).replaceAll("\\s+", " ");
        errors.add(
            new Flaw(Flaw.Kind.UNCOMPILABLE, suite, null, (int) each.getLineNumber(), cause));
      } else if (plain != null && each.getSource() != null) {
        noteWarning(each);
      }
    }
    if (!compiles && errors.isEmpty()) {
      throw new Unconfirmed("the compiler failed");
    }
    return errors;
  }

  /** Only its text has the name by which it is suppressed. */
  private void noteWarning(Diagnostic<?> warning) {
    Matcher kind = LINT.matcher(warning.toString());
    if (kind.find()) {
      warnings.add(kind.group(1));
    }
  }

  @Override
  public void close() throws IOException {
    if (files != null) {
      files.close();
    }
    Scratch.delete(folder.toFile());
  }

  private static List<String> entries(String classPath) {
    String expanded =
        JarPathing.containsAPathingJar(classPath)
            ? JarPathing.expandPathingJars(classPath)
            : classPath;
    List<String> entries = new ArrayList<>(Arrays.asList(expanded.split(File.pathSeparator)));
    entries.removeIf(String::isEmpty);
    return entries;
  }
}
