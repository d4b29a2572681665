package hmx.fixes.runs;

import hmx.agent.Console;
import hmx.weave.At;
import hmx.weave.Fix;
import java.io.File;
import java.util.ArrayList;
import java.util.List;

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
                + " is neither a folder nor named *.jar. Rename it or leave it out.");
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
