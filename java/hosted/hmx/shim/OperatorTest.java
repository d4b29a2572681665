package hmx.shim;

import static hmx.shim.bridge.Settings.Preset.EXTENDED;
import static hmx.shim.bridge.Settings.Preset.PAPER;
import static org.assertj.core.api.Assertions.assertThat;

import hmx.shim.bridge.RequestWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.evosuite.coverage.branch.BranchCoverageFactory;
import org.evosuite.coverage.branch.BranchCoverageSuiteFitness;
import org.evosuite.coverage.branch.BranchCoverageTestFitness;
import org.evosuite.ga.Chromosome;
import org.evosuite.ga.operators.crossover.CrossOverFunction;
import org.evosuite.testcase.TestChromosome;
import org.evosuite.testcase.statements.ImmutableStringPrimitiveStatement;
import org.evosuite.testcase.statements.PrimitiveStatement;
import org.evosuite.testcase.statements.numeric.IntPrimitiveStatement;
import org.evosuite.testcase.variable.VariableReference;
import org.evosuite.testsuite.TestSuiteChromosome;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Real chromosomes through the real library. */
class OperatorTest {
  @BeforeAll
  static void startEvoSuite() throws Exception {
    Hosted.start();
  }

  private static TestChromosome sign(int amount) throws Exception {
    TestBuilder builder = new TestBuilder();
    builder.call(Hosted.subject().getMethod("sign", int.class), null, builder.literal(amount));
    return builder.chromosome();
  }

  private static Object valueOf(TestChromosome test) {
    return ((PrimitiveStatement<?>) test.getTestCase().getStatement(0)).getValue();
  }

  private static TestSuiteChromosome suite(TestChromosome... tests) {
    TestSuiteChromosome suite = new TestSuiteChromosome();
    List.of(tests).forEach(suite::addTest);
    return suite;
  }

  private static BranchCoverageTestFitness goalCoveredOnlyBySmallAmounts() throws Exception {
    for (BranchCoverageTestFitness goal : new BranchCoverageFactory().getCoverageGoals()) {
      if (goal.getMethod().startsWith("sign") && goal.isCovered(sign(0))) {
        return goal;
      }
    }
    throw new AssertionError("sign(0) covers no branch");
  }

  @Test
  void anEditedTestKeepsNoStaleFitness() throws Exception {
    BranchCoverageTestFitness goal = goalCoveredOnlyBySmallAmounts();
    Operator operator = Hosted.operator(PAPER, 1);
    Set<Boolean> seen = new HashSet<>();
    for (int round = 0; round < 10; round++) {
      TestChromosome test = sign(0);
      assertThat(goal.getFitness(test)).isZero();
      assertThat(goal.isCovered(test)).isTrue();

      operator.cross(test, sign(1_000_000), Hosted.NO_STOCK_STEP);

      boolean small = (int) valueOf(test) <= 1000;
      assertThat(goal.isCovered(test)).isEqualTo(small);
      assertThat(goal.getFitness(test) == 0).isEqualTo(small);
      seen.add(small);
    }
    assertThat(seen).containsExactlyInAnyOrder(true, false);
  }

  @Test
  void anEditedSuiteKeepsNoStaleFitness() throws Exception {
    BranchCoverageSuiteFitness fitness = new BranchCoverageSuiteFitness();
    TestSuiteChromosome suite = suite(sign(0), sign(1), sign(2), sign(3));
    double before = fitness.getFitness(suite);
    suite.setChanged(false);

    Hosted.operator(PAPER, 1).cross(suite, suite(sign(1_000_000)), Hosted.NO_STOCK_STEP);

    assertThat(suite.isChanged()).isTrue();
    TestSuiteChromosome fresh = new TestSuiteChromosome();
    for (TestChromosome test : suite.getTestChromosomes()) {
      fresh.addTest(sign((int) valueOf(test)));
    }
    assertThat(fitness.getFitness(suite)).isEqualTo(fitness.getFitness(fresh)).isNotEqualTo(before);
  }

  @Test
  void anUneditedTestKeepsItsResult() throws Exception {
    TestChromosome test = sign(5);
    goalCoveredOnlyBySmallAmounts().getFitness(test);

    Hosted.operator(PAPER, 1).cross(test, sign(5), Hosted.NO_STOCK_STEP);

    assertThat(test.isChanged()).isFalse();
    assertThat(test.getLastExecutionResult()).isNotNull();
  }

  @Test
  void aTestInBothSuitesMarksBothAsChanged() throws Exception {
    TestChromosome both = sign(0);
    TestSuiteChromosome first = suite(both);
    TestSuiteChromosome second = suite(both, sign(1_000_000));
    first.setChanged(false);
    second.setChanged(false);
    Operator operator = Hosted.operator(PAPER, 1);

    operator.cross(first, second, Hosted.NO_STOCK_STEP);

    assertThat(operator.close().valuesChanged).isEqualTo(2);
    assertThat(List.of(first, second)).allMatch(Chromosome::isChanged);
  }

  @Test
  void fixedTextIsNoData() throws Exception {
    TestBuilder fixed = new TestBuilder();
    TestBuilder free = new TestBuilder();
    VariableReference name =
        fixed.test.addStatement(new ImmutableStringPrimitiveStatement(fixed.test, "member"));
    fixed.call(Integer.class.getMethod("decode", String.class), null, name);
    free.call(Integer.class.getMethod("decode", String.class), null, free.literal("0123456789"));
    TestChromosome mate = free.chromosome();

    Hosted.operator(PAPER, 1).cross(fixed.chromosome(), mate, Hosted.NO_STOCK_STEP);

    assertThat(valueOf(mate)).isEqualTo("0123456789");
  }

  @Test
  void aFailureHalfwayLeavesThePairAsItWasAndIsCounted() throws Exception {
    TestBuilder broken = new TestBuilder();
    VariableReference amount =
        broken.test.addStatement(
            new IntPrimitiveStatement(broken.test, 1_000_000) {
              private static final long serialVersionUID = 1L;

              @Override
              public void setValue(Integer newValue) {
                if (newValue != 1_000_000) {
                  throw new IllegalStateException("refused");
                }
              }
            });
    broken.call(Hosted.subject().getMethod("sign", int.class), null, amount);
    TestChromosome first = sign(0);
    Operator operator = Hosted.operator(PAPER, 1);

    operator.cross(first, broken.chromosome(), Hosted.NO_STOCK_STEP);
    assertThat(valueOf(first)).isEqualTo(0);
    operator.cross(first, sign(1_000_000), Hosted.NO_STOCK_STEP);

    assertThat(valueOf(first)).isNotEqualTo(0);
    assertThat(operator.close().summary())
        .startsWith("2 crossovers, 2 values")
        .endsWith("1 failed");
  }

  @Test
  void aPairPastTheSizeLimitGetsTheStockStepAndIsCounted() throws Exception {
    TestBuilder huge = new TestBuilder();
    huge.literal("x".repeat(RequestWriter.CAPACITY / 2));
    int[] stockSteps = {0};
    CrossOverFunction counting =
        new CrossOverFunction() {
          private static final long serialVersionUID = 1L;

          @Override
          public void crossOver(Chromosome first, Chromosome second) {
            stockSteps[0]++;
          }
        };
    Operator operator = Hosted.operator(EXTENDED, 1);

    for (int round = 0; round < 5; round++) {
      operator.cross(sign(0), sign(1), Hosted.NO_STOCK_STEP);
      operator.cross(huge.chromosome(), sign(1), counting);
    }

    assertThat(stockSteps[0]).isEqualTo(5);
    assertThat(operator.close().summary()).endsWith("5 skipped as too large");
  }
}
