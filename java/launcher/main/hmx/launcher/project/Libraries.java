package hmx.launcher.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;

/** The jars on the class path of a module's tests. */
final class Libraries {
  /** Those of its entries that EvoSuite can take. */
  final List<Path> classPath = new ArrayList<>();

  final boolean hasJunit4;
  final boolean hasJunit5;
  final boolean hasMockito;

  private final Map<String, Path> byPackage = new HashMap<>();

  Libraries(Module module) throws IOException {
    for (Path entry : module.classPath) {
      if (Files.isDirectory(entry)) {
        classPath.add(entry);
      } else if (entry.toString().endsWith(".jar")) {
        classPath.add(entry);
        index(entry);
      }
    }
    hasJunit4 = has("org/junit/Test");
    hasJunit5 = has("org/junit/jupiter/api/Test");
    hasMockito = has("org/mockito/ArgumentMatchers");
  }

  /** Which has the version in it. Empty for a class of the JDK's. */
  String nameOfJarWith(String className) {
    Path jar = byPackage.get(packageOf(className));
    return jar == null ? "" : jar.getFileName().toString();
  }

  private void index(Path entry) throws IOException {
    try (ZipFile jar = new ZipFile(entry.toFile())) {
      jar.stream()
          .filter(each -> each.getName().endsWith(".class"))
          .forEach(each -> byPackage.putIfAbsent(packageOf(each.getName()), entry));
    } catch (IOException e) {
      throw new IOException(entry + " is damaged (" + e.getMessage() + "). Delete it", e);
    }
  }

  private boolean has(String className) throws IOException {
    Path entry = byPackage.get(packageOf(className));
    if (entry == null) {
      return false;
    }
    try (ZipFile jar = new ZipFile(entry.toFile())) {
      return jar.getEntry(className + ".class") != null;
    }
  }

  private static String packageOf(String name) {
    return name.substring(0, name.lastIndexOf('/') + 1);
  }
}
