package hmx.compat.source;

import java.util.Arrays;
import java.util.List;
import org.evosuite.TestGenerationContext;
import org.evosuite.classpath.ResourceList;

/** The names of classes in a suite's source. */
public final class Names {
  /** What the host imports or names by itself, whatever the tests have. */
  private static final List<String> TAKEN =
      Arrays.asList(
          ("java.util.concurrent.TimeUnit java.util.concurrent.Future"
                  + " java.util.concurrent.Executors java.util.concurrent.ExecutorService"
                  + " java.io.PrintStream org.junit.Before org.junit.After org.junit.runner.RunWith"
                  + " org.junit.jupiter.api.Timeout org.evosuite.runtime.sandbox.Sandbox"
                  + " java.lang.Runnable java.lang.Throwable")
              .split(" "));

  private Names() {}

  /** The full name of a class whose short one is taken, or else null. */
  public static String ifTaken(Object writer, Class<?> type) {
    String ending = "." + type.getName().substring(type.getName().lastIndexOf('.') + 1);
    boolean clashes =
        !type.isArray()
            && !TAKEN.contains(type.getName())
            && TAKEN.stream().anyMatch(name -> name.endsWith(ending));
    return clashes ? type.getName() : null;
  }

  /** Stands in for the host's short name, in which every $ becomes a dot. */
  public static String withoutPackage(Class<?> type) {
    if (type.isArray()) {
      return withoutPackage(type.getComponentType()) + "[]";
    }
    String binary = type.getName().substring(type.getName().lastIndexOf('.') + 1);
    if (binary.indexOf('$') < 0) {
      return binary;
    }
    try {
      String canonical = type.getCanonicalName();
      return canonical == null
          ? binary.replace('$', '.')
          : canonical.substring(type.getName().length() - binary.length());
    } catch (LinkageError | InternalError e) {
      // Its outer class is missing or does not know it.
      return binary.replace('$', '.');
    }
  }

  /** Stands in for the same replacement in an import. */
  public static String imported(String binary, CharSequence dollar, CharSequence dot) {
    if (!dollar.equals("$")) {
      return binary.replace(dollar, dot);
    }
    try {
      Class<?> type = Class.forName(binary, false, loader());
      return binary.substring(0, binary.lastIndexOf('.') + 1) + withoutPackage(type);
    } catch (ClassNotFoundException | LinkageError e) {
      return binary.replace(dollar, dot);
    }
  }

  /** Whether the class was made at run time, and so may have another name in the next run. */
  static boolean isGenerated(String name) {
    return ClassLoader.getSystemResource(name.replace('.', '/') + ".class") == null
        && !ResourceList.getInstance(loader()).hasClass(name);
  }

  private static ClassLoader loader() {
    return TestGenerationContext.getInstance().getClassLoaderForSUT();
  }
}
