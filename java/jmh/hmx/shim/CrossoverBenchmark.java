package hmx.shim;

import hmx.shim.bridge.Settings;
import hmx.shim.options.Preflight;
import hmx.shim.options.Tally;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.evosuite.Properties;
import org.evosuite.classpath.ClassPathHandler;
import org.evosuite.ga.Chromosome;
import org.evosuite.ga.ConstructionFailedException;
import org.evosuite.ga.operators.crossover.CrossOverFunction;
import org.evosuite.ga.operators.crossover.SinglePointRelativeCrossOver;
import org.evosuite.setup.DependencyAnalysis;
import org.evosuite.testcase.DefaultTestCase;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.TestChromosome;
import org.evosuite.testcase.TestFactory;
import org.evosuite.testcase.execution.TestCaseExecutor;
import org.evosuite.utils.LoggingUtils;
import org.evosuite.utils.Randomness;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** HMX's step (encode, JNI call, apply) beside EvoSuite's own crossover, on the same two tests. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 1, time = 2)
@Measurement(iterations = 5, time = 2)
public class CrossoverBenchmark {
  private static final int USUAL_LENGTH = 40;
  private static final int WARMING_CALLS = 5000;

  @Param({"40", "400"})
  public int statements;

  private final CrossOverFunction stock = new SinglePointRelativeCrossOver();
  private final Chromosome[] parents = new Chromosome[2];
  private Chromosome first;
  private Chromosome second;
  private Operator paper;
  private Operator extended;

  /** The class under test. */
  public static class Account {
    private String owner;
    private long balance;

    public Account(String owner, long balance) {
      this.owner = owner;
      this.balance = balance;
    }

    public void rename(String name) {
      owner = name;
    }

    public boolean pay(Account other, int amount, double fee) {
      // Branches that no test takes, so that there is always something to aim at.
      return other.balance + amount > fee || 2L * amount == 1;
    }

    public String label(String prefix, char separator, int width) {
      return width > 0 && 2L * width != 1 ? prefix + separator + owner : owner;
    }
  }

  @Setup(Level.Trial)
  public void startEvoSuite() throws Exception {
    System.setProperty("multi_level_crossover", "true");
    LoggingUtils.loadLogbackForEvoSuite();
    Properties.getInstance();
    Properties.TARGET_CLASS = Account.class.getName();
    // With room to spare, so that neither crossover gives up on an offspring.
    Properties.CHROMOSOME_LENGTH = 2 * statements;
    Randomness.setSeed(1);
    String classes =
        new File(Account.class.getProtectionDomain().getCodeSource().getLocation().toURI())
            .getPath();
    ClassPathHandler.getInstance().changeTargetClassPath(new String[] {classes});
    DependencyAnalysis.analyzeClass(Properties.TARGET_CLASS, List.of(classes));

    Properties.SANDBOX = false;
    TestCaseExecutor.initExecutor();
    Preflight.loadLibrary();
    paper = operator(Settings.Preset.PAPER);
    extended = operator(Settings.Preset.EXTENDED);
    // Cloning long tests is so slow that JMH's own warm-up would make only a few calls.
    Arrays.setAll(parents, side -> randomTest(USUAL_LENGTH));
    for (int i = 0; i < Properties.POPULATION; i++) {
      TestCaseExecutor.runTest(randomTest(USUAL_LENGTH).getTestCase());
    }
    for (int i = 0; i < WARMING_CALLS; i++) {
      cloneParents();
      paper();
      extended();
    }
    Arrays.setAll(parents, side -> randomTest(statements));
  }

  /** Outside the measured time, as the search clones its parents whichever crossover it uses. */
  @Setup(Level.Invocation)
  public void cloneParents() {
    first = parents[0].clone();
    second = parents[1].clone();
  }

  @TearDown(Level.Trial)
  public void requireNoFailures() {
    Tally tally = extended.close();
    TestCaseExecutor.pullDown();
    if (paper.close().failures + tally.failures > 0) {
      throw new IllegalStateException("a crossover failed, so its time means nothing");
    }
  }

  @Benchmark
  public void stock() throws ConstructionFailedException {
    stock.crossOver(first, second);
  }

  @Benchmark
  public boolean paper() {
    return paper.edit(first, second);
  }

  /** All of its moves at their first odds. They run in place of the stock crossover. */
  @Benchmark
  public boolean extended() {
    return extended.edit(first, second);
  }

  private Operator operator(Settings.Preset preset) {
    return new Operator(
        new Settings(1, preset, 1, 2.5, Settings.Centre.MIDPOINT, 1000, statements));
  }

  private TestChromosome randomTest(int length) {
    TestCase test = new DefaultTestCase();
    while (test.size() < length) {
      TestFactory.getInstance().insertRandomStatement(test, test.size() - 1);
    }
    test.chop(length);
    TestChromosome chromosome = new TestChromosome();
    chromosome.setTestCase(test);
    return chromosome;
  }
}
