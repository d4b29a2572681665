package hmx.probes.objects;

import hmx.fixes.Project;
import hmx.shim.Search;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.evosuite.Properties;
import org.evosuite.classpath.ClassPathHandler;
import org.evosuite.classpath.ResourceList;

/** Tells the user's own classes from those of their libraries. */
public final class OwnCode {
  /**
   * As in {@code com.acme.shop}. With two, all of a foundation's libraries would be one project.
   */
  private static final int PACKAGE_LEVELS = 3;

  private final Set<String> names = new HashSet<>();
  private final String family;

  private OwnCode() {
    for (String entry : ClassPathHandler.getInstance().getClassPathElementsForTargetProject()) {
      Set<String> classes = ResourceList.getInstance(Project.loader()).getAllClasses(entry, true);
      if (!entry.toLowerCase(Locale.ROOT).endsWith(".jar")
          || classes.contains(Properties.TARGET_CLASS)) {
        names.addAll(classes);
      }
    }
    String[] levels = Properties.TARGET_CLASS.split("\\.");
    family =
        levels.length > PACKAGE_LEVELS
            ? String.join(".", Arrays.copyOf(levels, PACKAGE_LEVELS)) + "."
            : " ";
  }

  /**
   * Whether it is in a folder, in the jar of the class under test, or in a package near that class.
   */
  public static boolean has(String className) {
    OwnCode own = Search.part(OwnCode.class, OwnCode::new);
    return own.names.contains(className) || className.startsWith(own.family);
  }
}
