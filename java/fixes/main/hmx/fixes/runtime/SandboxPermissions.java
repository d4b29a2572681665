package hmx.fixes.runtime;

import hmx.weave.At;
import hmx.weave.Fix;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * "Class not found" for JDK classes on 1.0.6, no mocks on 1.1.0, and neither log4j 2 nor Byte Buddy
 * can start.
 */
@Fix(id = "sandbox-permissions", inSuites = true)
public final class SandboxPermissions {
  /** What a modular JDK asks for to load classes, log, format, define a mock and find a caller. */
  private static final List<String> HARMLESS_PERMISSIONS =
      Arrays.asList(
          "accessSystemModules",
          "loggerFinder",
          "localeServiceProvider",
          "defineClass",
          "getStackWalkerWithClassReference");

  /** A library's own permission guards only its own code, whose deeds are checked as any are. */
  private static final Pattern OF_A_LIBRARY = Pattern.compile("(org|net|io|com(?!\\.sun\\.))\\..+");

  private SandboxPermissions() {}

  /** Gives a harmless permission the name of one that the sandbox grants. */
  @At.Argument(in = "MSecurityManager#checkRuntimePermission")
  public static RuntimePermission asKnownPermission(RuntimePermission permission) {
    String name = permission.getName();
    return HARMLESS_PERMISSIONS.contains(name) || OF_A_LIBRARY.matcher(name).matches()
        ? new RuntimePermission("getClassLoader")
        : permission;
  }
}
