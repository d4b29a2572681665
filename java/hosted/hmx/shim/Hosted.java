package hmx.shim;

import hmx.shim.bridge.Settings;
import hmx.shim.options.Preflight;
import hmx.subject.Ledger;
import java.io.File;
import java.util.List;
import org.evosuite.Properties;
import org.evosuite.TestGenerationContext;
import org.evosuite.classpath.ClassPathHandler;
import org.evosuite.ga.Chromosome;
import org.evosuite.ga.operators.crossover.CrossOverFunction;
import org.evosuite.setup.DependencyAnalysis;
import org.evosuite.testcase.execution.TestCaseExecutor;
import org.evosuite.utils.LoggingUtils;
import org.evosuite.utils.Randomness;

/** Sets up the real EvoSuite in this JVM, as its client does before a search on {@link Ledger}. */
final class Hosted {
  /** Leaves the pair to HMX, so that a test sees only what HMX did. */
  static final CrossOverFunction NO_STOCK_STEP =
      new CrossOverFunction() {
        private static final long serialVersionUID = 1L;

        @Override
        public void crossOver(Chromosome first, Chromosome second) {}
      };

  private Hosted() {}

  static String classPath() throws Exception {
    return new File(Ledger.class.getProtectionDomain().getCodeSource().getLocation().toURI())
        .getPath();
  }

  static void start() throws Exception {
    start(Properties.Criterion.BRANCH);
  }

  static void startWithMutants() throws Exception {
    start(Properties.Criterion.BRANCH, Properties.Criterion.STRONGMUTATION);
  }

  private static void start(Properties.Criterion... criteria) throws Exception {
    // The agent adds its probes to the host only if the flag is on.
    System.setProperty("multi_level_crossover", "true");
    LoggingUtils.loadLogbackForEvoSuite();
    Properties.getInstance();
    Properties.TARGET_CLASS = Ledger.class.getName();
    Properties.CRITERION = criteria;
    Properties.SANDBOX = false;
    Properties.STOPPING_CONDITION = Properties.StoppingCondition.MAXSTATEMENTS;
    Properties.TEST_ARCHIVE = false;
    Properties.TIMEOUT = 60_000;
    Randomness.setSeed(1);
    ClassPathHandler.getInstance().changeTargetClassPath(new String[] {classPath()});
    TestCaseExecutor.initExecutor();
    DependencyAnalysis.analyzeClass(Properties.TARGET_CLASS, List.of(classPath()));
    Preflight.loadLibrary();
    Search.enter(Search.Phase.SEARCHING);
  }

  /** The instrumented class. */
  static Class<?> subject() throws ClassNotFoundException {
    return TestGenerationContext.getInstance()
        .getClassLoaderForSUT()
        .loadClass(Properties.TARGET_CLASS);
  }

  static Operator operator(Settings.Preset preset, long seed) {
    return new Operator(new Settings(seed, preset, 1, 2.5, Settings.Centre.MIDPOINT, 1000, 40));
  }
}
