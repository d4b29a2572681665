package hmx.compat.runs;

import hmx.agent.Console;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.evosuite.Properties;

/** Reads a class path as {@code java -cp} does: a last name of * stands for the folder's jars. */
public final class ClassPaths {
  private ClassPaths() {}

  /** Expands what the command line gave, and stops the run at an entry that EvoSuite cannot use. */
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
  public static String expand(String classPath) {
    return classPath == null || !classPath.contains("*")
        ? classPath
        : String.join(File.pathSeparator, expandAll(classPath.split(File.pathSeparator)));
  }

  /** Stands in for {@code Class.forName}, which would run the class's initializer in the master. */
  public static Class<?> load(String name) throws ClassNotFoundException {
    return Class.forName(name, false, Properties.class.getClassLoader());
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
