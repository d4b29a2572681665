package hmx.fast.execution;

import java.io.FilePermission;
import java.security.Permission;

/** Spares the sandbox work whose result it would not use. What it allows is not touched. */
public final class Permissions {
  private Permissions() {}

  /** Whether the host's answer can depend on its search of the stack for the GUI toolkit. */
  public static boolean isGrantedToToolkit(RuntimePermission permission) {
    String name = permission.getName().trim();
    return name.equals("shutdownHooks") || name.startsWith("modifyThread");
  }

  /** The host finds this out by a cast, and by catching its failure. */
  public static boolean isNotForFile(Object statistics, Permission permission) {
    return !(permission instanceof FilePermission);
  }
}
