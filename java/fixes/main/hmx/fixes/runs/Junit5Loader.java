package hmx.fixes.runs;

import hmx.agent.Children;
import hmx.weave.At;
import hmx.weave.Fix;
import org.evosuite.Properties;

/** JUnit 5 suites fail with "Could not instantiate the class under test with a EvoClassLoader". */
@Fix(id = "junit5-loader", hosts = "1.2.0 and later")
public final class Junit5Loader {
  private static final String SEPARATE_LOADER = "use_separate_classloader";

  private Junit5Loader() {}

  /** EvoSuite's JUnit 5 extension has no class loader of its own, and refuses suites that ask. */
  @At.Entry(in = "EvoSuite#checkProperties")
  @At.Only(having = "runtime.EvoRunnerJUnit5")
  public static void fitLoaderToFormat() {
    if (Properties.TEST_FORMAT.name().equals("JUNIT5")
        && System.getProperty(SEPARATE_LOADER) == null) {
      Properties.USE_SEPARATE_CLASSLOADER = false;
      Children.pass("-D" + SEPARATE_LOADER + "=false");
    }
  }
}
