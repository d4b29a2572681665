package hmx.compat;

import static hmx.patch.Rewrites.filterArgument;
import static hmx.patch.Rewrites.redirect;
import static hmx.patch.Rewrites.replaceBody;
import static hmx.patch.Rewrites.replaceConstant;

import hmx.patch.Host;
import hmx.patch.Jdk;
import hmx.patch.Patch;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.evosuite.runtime.sandbox.Sandbox;
import org.evosuite.testcase.execution.TestCaseExecutor;

/** Keeps EvoSuite's sandbox working where a JDK has a Security Manager, and honest elsewhere. */
public final class SandboxPatches {
  private static final String HOOKS = "hmx/compat/SandboxPatches.";
  private static final String SANDBOX = "org/evosuite/runtime/sandbox/Sandbox";
  private static final String PERMISSION = "Ljava/lang/RuntimePermission;";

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

  private static boolean wasConfined;

  private SandboxPatches() {}

  static List<Patch> all() {
    return Arrays.asList(
        new Patch(
            "sandbox-permissions",
            "the sandbox keeps JDK classes from loading, loggers from starting, or mocks from being"
                + " made",
            Host::isPresent,
            filterArgument(
                "checkRuntimePermission",
                HOOKS + "asKnownPermission(" + PERMISSION + ")" + PERMISSION),
            "org/evosuite/runtime/sandbox/MSecurityManager"),
        new Patch(
            "sandbox-consent",
            "a suite that asks for the sandbox fails with UnsupportedOperationException",
            host -> host.isPresent() && !host.allowsSecurityManager(),
            replaceBody(
                "initializeSecurityManagerForSUT(Ljava/util/Set;", HOOKS + "requireConsent()V"),
            SANDBOX),
        new Patch(
            "sandbox-nesting",
            "-measureCoverage or assertion generation crashes with 'The thread is already executing"
                + " unsafe code'",
            host -> host.isGenerator() && host.allowsSecurityManager(),
            redirect(SANDBOX + ".goingToExecuteUnsafeCodeOnSameThread", HOOKS + "confine()V")
                .and(
                    redirect(
                        SANDBOX + ".doneWithExecutingUnsafeCodeOnSameThread",
                        HOOKS + "release()V")),
            "org/evosuite/setup/TestClusterGenerator"),
        new Patch(
            "sandbox-stragglers",
            "after a test has timed out, the search can crash with 'Trying to set up the sandbox'",
            host -> host.isGenerator() && host.allowsSecurityManager(),
            redirect(SANDBOX + ".isOnAndExecutingSUTCode", HOOKS + "isInTest()Z"),
            "org/evosuite/assertion/Inspector"),
        // Only a run with sandbox=false gets far enough to write a suite in such a JVM.
        new Patch(
            "unconfined-suites",
            "suites written with sandbox=false still ask for the sandbox, and fail",
            host -> host.isGenerator() && !host.allowsSecurityManager(),
            replaceConstant(
                    ".initializeSecurityManagerForSUT(); \n",
                    ".setCheckForInitialization(false); // Generated with -Dsandbox=false. \n")
                .and(
                    replaceConstant(
                        "Sandbox.resetDefaultSecurityManager(); \n", "// No sandbox to end. \n")),
            "org/evosuite/junit/writer/Scaffolding"));
  }

  /** Gives a harmless permission the name of one that the sandbox grants. */
  public static RuntimePermission asKnownPermission(RuntimePermission permission) {
    String name = permission.getName();
    return HARMLESS_PERMISSIONS.contains(name) || OF_A_LIBRARY.matcher(name).matches()
        ? new RuntimePermission("getClassLoader")
        : permission;
  }

  /** Puts the search thread under the sandbox's rules, unless a caller already has. */
  public static void confine() {
    wasConfined = Sandbox.isSafeToExecuteSUTCode();
    if (!wasConfined) {
      Sandbox.goingToExecuteUnsafeCodeOnSameThread();
    }
  }

  /** Undoes {@link #confine}. */
  public static void release() {
    if (!wasConfined) {
      Sandbox.doneWithExecutingUnsafeCodeOnSameThread();
    }
  }

  /**
   * A test's thread that has outlived its time-out must not mark a test as running: the search has
   * gone on, and owns that mark. The sandbox confines such a thread with or without it.
   */
  public static boolean isInTest() {
    return Sandbox.isOnAndExecutingSUTCode()
        || Thread.currentThread().getName().startsWith(TestCaseExecutor.TEST_EXECUTION_THREAD);
  }

  /** Stands in for starting the sandbox. A suite may count on it to stop a harmful call. */
  public static void requireConsent() {
    if (!"false".equalsIgnoreCase(System.getProperty("sandbox"))) {
      throw new IllegalStateException(whyNoSandbox(Jdk.running()));
    }
  }

  static String whyNoSandbox(Jdk jdk) {
    String cause =
        jdk.feature() < Jdk.SECURITY_MANAGER_REMOVED
            ? " allows the Security Manager that EvoSuite's sandbox needs only with the JVM flag "
                + Jdk.ALLOW_SECURITY_MANAGER
                + ". Add that flag"
            : " has no Security Manager, and so EvoSuite has no sandbox. Use JDK 23 or older";
    return jdk
        + cause
        + ", or add -Dsandbox=false, which runs the class under test unconfined: it can then"
        + " change your files and start programs.";
  }
}
