package hmx.fixes.runs;

import hmx.agent.Console;
import hmx.weave.At;
import hmx.weave.Fix;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipFile;

/**
 * A wildcard in a class path, or an entry that is missing, ends in "Fatal crash".
 *
 * <p>Reads a class path as {@code java -cp} does: a last name of * stands for the folder's jars.
 */
@Fix(id = "class-path-wildcards")
public final class ClassPaths {
  private ClassPaths() {}

  /** Expands what the command line gave, and stops the run at an entry that EvoSuite cannot use. */
  @At.Argument(in = "ClassPathHandler#getClassPath(String[])")
  public static String[] check(String[] entries) {
    List<String> expanded = expandAll(entries);
    expanded.removeIf(ClassPaths::isSkipped);
    for (String entry : expanded) {
      File file = new File(entry);
      if (!file.exists()) {
        Console.stop(
            "the class path entry "
                + entry
                + " does not exist. Correct it or leave it out"
                + (entry.contains("*")
                    ? "; the only wildcard is a whole name, as in lib/*."
                    : "."));
      } else if (!file.isDirectory() && !entry.endsWith(".jar")) {
        Console.stop(
            "the class path entry "
                + entry
                + " holds classes, but is not named *.jar. Rename it or leave it out.");
      }
    }
    if (expanded.isEmpty()) {
      Console.stop(
          "the class path '"
              + String.join(File.pathSeparator, entries)
              + "' holds no jar and no folder. Name those with the classes to test.");
    }
    return expanded.toArray(new String[0]);
  }

  /** For a class path from a file, such as evosuite.properties. It may be null. */
  @At.Return(in = "ClassPathHandler#getTargetProjectClasspath")
  public static String expand(String classPath) {
    return classPath == null || !classPath.contains("*")
        ? classPath
        : String.join(File.pathSeparator, expandAll(classPath.split(File.pathSeparator)));
  }

  /** A build tool may list a POM or a native library among the jars. */
  private static boolean isSkipped(String entry) {
    if (!new File(entry).isFile() || entry.endsWith(".jar") || holdsClasses(entry)) {
      return false;
    }
    Console.warn("skipped the class path entry " + entry + ", which holds no classes.");
    return true;
  }

  private static boolean holdsClasses(String file) {
    try (ZipFile archive = new ZipFile(file)) {
      return archive.stream().anyMatch(each -> each.getName().endsWith(".class"));
    } catch (IOException e) {
      return file.endsWith(".class");
    }
  }

  private static List<String> expandAll(String[] entries) {
    List<String> expanded = new ArrayList<>();
    for (String entry : entries) {
      File file = new File(entry);
      if (file.getName().equals("*") && !file.exists()) {
        expanded.addAll(jarsIn(file.getParentFile()));
      } else if (!entry.isEmpty()) {
        expanded.add(entry);
      }
    }
    return expanded;
  }

  /** Sorted, so that a seed gives the same search on any file system. */
  private static List<String> jarsIn(File folder) {
    String[] names = (folder == null ? new File(".") : folder).list();
    List<String> jars = new ArrayList<>();
    for (String name : names == null ? new String[0] : names) {
      if (name.endsWith(".jar") || name.endsWith(".JAR")) {
        jars.add(new File(folder, name).getPath());
      }
    }
    jars.sort(null);
    return jars;
  }
}
