package hmx.fixes.runtime;

import hmx.weave.At;
import hmx.weave.Condition;
import hmx.weave.Fix;
import hmx.weave.Host;
import hmx.weave.Jdk;

/**
 * Where there is no Security Manager: a suite that asks for the sandbox fails with {@code
 * UnsupportedOperationException}, or on the development version runs unconfined. With the patch it
 * says why, and runs if given {@code -Dsandbox=false}. A suite that was written with that option no
 * longer asks.
 */
@Fix(id = "sandbox-consent", when = SandboxConsent.NoSandbox.class, inSuites = true)
public final class SandboxConsent {
  private SandboxConsent() {}

  /** Only a run with {@code sandbox=false} gets far enough to write a suite in such a JVM. */
  @At.Constant(in = "Scaffolding", was = ".initializeSecurityManagerForSUT(); \n")
  static final String START =
      ".setCheckForInitialization(false); // Generated with -Dsandbox=false. \n";

  @At.Constant(in = "Scaffolding", was = "Sandbox.resetDefaultSecurityManager(); \n")
  static final String END = "// No sandbox to end. \n";

  /** Stands in for starting the sandbox. A suite may count on it to stop a harmful call. */
  @At.Body(in = "Sandbox#initializeSecurityManagerForSUT(Set)")
  public static void requireConsent() {
    if (!"false".equalsIgnoreCase(System.getProperty("sandbox"))) {
      throw new IllegalStateException(whyNoSandbox(Jdk.running()));
    }
  }

  public static String whyNoSandbox(Jdk jdk) {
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

  static final class NoSandbox implements Condition {
    @Override
    public boolean holds(Host host) {
      return !host.allowsSecurityManager();
    }
  }
}
