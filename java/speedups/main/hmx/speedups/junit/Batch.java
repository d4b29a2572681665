package hmx.speedups.junit;

import hmx.agent.Scratch;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;

/** Many independent sources, compiled in one run of the compiler. */
final class Batch {
  private final List<Sources> members = new ArrayList<>();

  /** Class files by name, for each {@link Sources#key}. */
  private final Map<String, Map<String, byte[]>> classes = new HashMap<>();

  private JavaCompiler compiler;
  private Iterable<String> options;

  void add(Sources sources, JavaCompiler hostCompiler, Iterable<String> hostOptions) {
    members.add(sources);
    compiler = hostCompiler;
    options = hostOptions;
  }

  /** Returns whether all compiled. */
  boolean compile() throws IOException {
    if (members.isEmpty()) {
      return true;
    }
    File root = Files.createTempDirectory("hmx-check").toFile();
    try {
      List<File> files = new ArrayList<>();
      for (int i = 0; i < members.size(); i++) {
        File folder = Files.createDirectory(folderOf(root, i).toPath()).toFile();
        files.addAll(members.get(i).copyTo(folder));
      }
      if (!javac(files)) {
        return false;
      }
      for (int i = 0; i < members.size(); i++) {
        classes.put(members.get(i).key(), classesIn(folderOf(root, i)));
      }
      return true;
    } finally {
      members.clear();
      Scratch.delete(root);
    }
  }

  /** Writes the classes of these sources beside them, and returns false if it has none. */
  boolean deliver(Sources sources) throws IOException {
    Map<String, byte[]> found = classes.remove(sources.key());
    if (found == null) {
      return false;
    }
    for (Map.Entry<String, byte[]> each : found.entrySet()) {
      Files.write(new File(sources.folder(), each.getKey()).toPath(), each.getValue());
    }
    return true;
  }

  private boolean javac(List<File> files) throws IOException {
    DiagnosticCollector<JavaFileObject> unread = new DiagnosticCollector<>();
    try (StandardJavaFileManager manager =
        compiler.getStandardFileManager(unread, null, StandardCharsets.UTF_8)) {
      return compiler
          .getTask(null, manager, unread, options, null, manager.getJavaFileObjectsFromFiles(files))
          .call();
    }
  }

  private static File folderOf(File root, int member) {
    return new File(root, Integer.toString(member));
  }

  private static Map<String, byte[]> classesIn(File folder) throws IOException {
    Map<String, byte[]> found = new HashMap<>();
    for (File file : folder.listFiles()) {
      if (file.getName().endsWith(".class")) {
        found.put(file.getName(), Files.readAllBytes(file.toPath()));
      }
    }
    return found;
  }
}
