package hmx.fixes.jdk;

import hmx.agent.Agent;
import hmx.agent.Children;
import hmx.agent.Console;
import hmx.agent.Options;
import hmx.fixes.Project;
import hmx.fixes.runs.Delivery;
import hmx.fixes.runs.UnfitClassException;
import hmx.fixes.runtime.SandboxConsent;
import hmx.weave.At;
import hmx.weave.Fix;
import hmx.weave.Jdk;
import org.evosuite.Properties;

/**
 * A run that its JDK, its output folder or its {@code target_method} rules out fails late, or runs
 * without its sandbox.
 */
@Fix(id = "requirements")
public final class Requirements {
  private Requirements() {}

  /** Stops the run if it asks for a sandbox that its JVM cannot give. */
  @At.Entry(in = "ExternalProcessHandler|utils.ExternalProcessGroupHandler#openServer")
  public static void checkSandbox() {
    boolean available =
        Properties.CLIENT_ON_THREAD
            ? Agent.current().host.allowsSecurityManager()
            : searchJdk().feature() < Jdk.SECURITY_MANAGER_REMOVED;
    if (available) {
      return;
    }
    if (Properties.SANDBOX) {
      Console.stop(SandboxConsent.whyNoSandbox(searchJdk()));
    }
    // EvoSuite passes on neither its JVM's flags nor, to the jobs of -continuous, this option.
    Children.pass("-Dsandbox=false");
  }

  @At.Entry(in = "ContinuousTestGeneration#execute")
  public static void checkSandboxOfJobs() {
    if (!"false"
        .equalsIgnoreCase(Options.checkJobArguments(Properties.CTG_EXTRA_ARGS).get("sandbox"))) {
      checkSandbox();
    }
  }

  @At.Entry(in = "TestGeneration#generateTests")
  public static void checkTarget(@At.Arg(1) String target) throws Exception {
    Jdk jdk = searchJdk();
    int release = Project.releaseOf(target);
    if (release > jdk.feature()) {
      throw new UnfitClassException(
          String.format(
              "it is compiled for Java %d, which is too new for %s. Point JAVA_HOME at JDK %d or"
                  + " later, or compile the class with --release %d.",
              release, jdk, release, jdk.feature()));
    }
    if (Properties.JUNIT_TESTS) {
      Delivery.checkFolder();
    }
    String method = Properties.TARGET_METHOD;
    if (!method.isEmpty() && !method.contains("(")) {
      Console.stop(
          String.format(
              "target_method=%s matches no method. Add the descriptor that javap -s shows, as in"
                  + " '%<s(J)Z', or take every overload with -Dtarget_method_prefix='%<s('.",
              method));
    }
    if (jdk.lacksCompiler() && isSuiteChecked()) {
      Console.stop(
          jdk
              + " has no compiler, so EvoSuite would fail after the search, when it checks its"
              + " tests. Point JAVA_HOME at a full JDK"
              + (Properties.NO_RUNTIME_DEPENDENCY ? "." : ", or add -Djunit_check=false."));
    }
  }

  /** Nothing but the check would keep a plain suite from harm. */
  public static boolean isSuiteChecked()
      throws IllegalAccessException, Properties.NoSuchParameterException {
    // By name, since junit_check is a boolean in one host and an enum in the others.
    return Properties.JUNIT_TESTS
        && (Properties.NO_RUNTIME_DEPENDENCY
            ? Options.isExtended()
            : !Properties.getStringValue("junit_check").equalsIgnoreCase("false"));
  }

  private static Jdk searchJdk() {
    return Properties.CLIENT_ON_THREAD ? Jdk.running() : Jdk.ofClients();
  }
}
