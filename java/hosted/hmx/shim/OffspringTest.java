package hmx.shim;

import static org.assertj.core.api.Assertions.assertThat;

import hmx.shim.bridge.Settings.Preset;
import hmx.shim.options.Tally;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.tools.ToolProvider;
import org.evosuite.coverage.branch.BranchCoverageFactory;
import org.evosuite.coverage.branch.BranchCoverageTestFitness;
import org.evosuite.testcase.TestCaseMinimizer;
import org.evosuite.testcase.TestChromosome;
import org.evosuite.testcase.TestCodeVisitor;
import org.evosuite.testcase.execution.CodeUnderTestException;
import org.evosuite.testcase.execution.ExecutionResult;
import org.evosuite.testcase.execution.TestCaseExecutor;
import org.evosuite.testcase.factories.RandomLengthTestFactory;
import org.evosuite.testcase.statements.ArrayStatement;
import org.evosuite.testcase.statements.Statement;
import org.evosuite.utils.Randomness;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A seeded property: EvoSuite can run, mutate, minimize and print whatever HMX breeds. */
class OffspringTest {
  private static final int POPULATION = 30;
  private static final int ROUNDS = 200;

  /** EvoSuite's suite writer adds these. */
  private static final String MOCK_IMPORTS =
      """
      import static org.evosuite.shaded.org.mockito.Mockito.*;
      import org.evosuite.runtime.ViolatedAssumptionAnswer;
      """;

  private final List<String> bodies = new ArrayList<>();

  @BeforeAll
  static void startEvoSuite() throws Exception {
    Hosted.start();
  }

  @ParameterizedTest
  @EnumSource(Preset.class)
  void offspringRunMinimizeAndCompile(Preset preset, @TempDir Path folder) throws Exception {
    Randomness.setSeed(7);
    Random random = new Random(7);
    Operator operator = Hosted.operator(preset, 7);
    List<TestChromosome> population = new ArrayList<>();
    while (population.size() < POPULATION) {
      population.add(run(new RandomLengthTestFactory().getChromosome()));
    }

    for (int round = 0; round < ROUNDS; round++) {
      List<TestChromosome> pair =
          List.of(
              copy(population.get(random.nextInt(POPULATION))),
              copy(population.get(random.nextInt(POPULATION))));
      operator.cross(pair.get(0), pair.get(1), Hosted.NO_STOCK_STEP);
      for (TestChromosome child : pair) {
        operator.extension.evaluated(run(child));
        print(child);
        if (round % 20 == 0) {
          print(minimize(copy(child)));
        }
        copy(child).mutate();
      }
      // Offspring breed too, but slowly enough that the random tests' variety lasts.
      if (round % 5 == 0) {
        population.set(random.nextInt(POPULATION), pair.get(0));
      }
    }

    Tally tally = operator.close();
    assertThat(tally.failures).isZero();
    assertThat(tally.valuesChanged).isGreaterThan(ROUNDS / 2);
    if (preset == Preset.EXTENDED) {
      assertThat(tally.operators())
          .contains("trial.solve=")
          .doesNotContainPattern("(^|;)(trial\\.)?\\w+=0/");
    }
    assertCompiles(folder);
  }

  private static TestChromosome copy(TestChromosome test) {
    return (TestChromosome) test.clone();
  }

  private static TestChromosome run(TestChromosome test) {
    assertThat(test.getTestCase().isValid()).isTrue();
    for (Statement statement : test.getTestCase()) {
      // The host's mutation picks an index by the variable's length. Inner ones are the last run's.
      if (statement instanceof ArrayStatement array) {
        assertThat(array.getArrayReference().getArrayLength()).isEqualTo(array.size());
      }
    }
    ExecutionResult result = TestCaseExecutor.runTest(test.getTestCase());
    // A null receiver is fair play. An index that HMX put out of bounds is not.
    assertThat(result.getAllThrownExceptions())
        .as(test.getTestCase().toCode())
        .noneMatch(
            thrown ->
                thrown instanceof CodeUnderTestException
                    && thrown.getCause() instanceof IndexOutOfBoundsException);
    test.setLastExecutionResult(result);
    test.setChanged(false);
    return test;
  }

  private static TestChromosome minimize(TestChromosome test) {
    for (BranchCoverageTestFitness goal : new BranchCoverageFactory().getCoverageGoals()) {
      if (goal.isCovered(test)) {
        new TestCaseMinimizer(goal).minimize(test);
        test.getTestCase().clearCoveredGoals();
        assertThat(goal.isCovered(run(test))).isTrue();
        break;
      }
    }
    return test;
  }

  private void print(TestChromosome test) {
    TestCodeVisitor visitor = new TestCodeVisitor();
    test.getTestCase().accept(visitor);
    StringBuilder source = new StringBuilder(MOCK_IMPORTS);
    for (Class<?> imported : visitor.getImports()) {
      Class<?> type = imported;
      while (type.isArray()) {
        type = type.getComponentType();
      }
      source.append(type.isPrimitive() ? "" : "import " + type.getCanonicalName() + ";\n");
    }
    bodies.add(
        source
            + "class T%d { void test() throws Throwable {%n%s}}"
                .formatted(bodies.size(), visitor.getCode()));
  }

  private void assertCompiles(Path folder) throws Exception {
    String classPath = Hosted.classPath() + File.pathSeparator + System.getProperty("evosuite.jar");
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-nowarn", "-cp", classPath));
    for (int i = 0; i < bodies.size(); i++) {
      arguments.add(Files.writeString(folder.resolve("T" + i + ".java"), bodies.get(i)).toString());
    }
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, arguments.toArray(String[]::new));
    assertThat(status).as(errors.toString()).isZero();
  }
}
