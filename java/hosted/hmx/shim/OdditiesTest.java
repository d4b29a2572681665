package hmx.shim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hmx.probes.observe.TimeOuts;
import hmx.probes.recipes.RecipeFinder;
import hmx.shaded.asm.ClassWriter;
import hmx.shaded.asm.MethodVisitor;
import hmx.shaded.asm.Opcodes;
import hmx.shim.bridge.Settings;
import hmx.subject.Ledger;
import hmx.subject.Oddities;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.evosuite.Properties;
import org.evosuite.coverage.branch.BranchCoverageFactory;
import org.evosuite.ga.archive.Archive;
import org.evosuite.ga.metaheuristics.mosa.MOSA;
import org.evosuite.ga.stoppingconditions.MaxGenerationStoppingCondition;
import org.evosuite.setup.TestCluster;
import org.evosuite.testcase.DefaultTestCase;
import org.evosuite.testcase.TestChromosome;
import org.evosuite.testcase.TestFitnessFunction;
import org.evosuite.testcase.execution.Scope;
import org.evosuite.testcase.execution.TestCaseExecutor;
import org.evosuite.testcase.factories.RandomLengthTestFactory;
import org.evosuite.testcase.statements.FunctionalMockStatement;
import org.evosuite.testcase.variable.VariableReference;
import org.evosuite.testcase.variable.VariableReferenceImpl;
import org.evosuite.utils.generic.GenericClass;
import org.evosuite.utils.generic.GenericConstructor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Odd types, sizes and classes cost neither the run nor the suite. */
class OdditiesTest {
  private static final int HUGE = 100_000_001;

  @BeforeAll
  static void startEvoSuite() throws Exception {
    Hosted.start();
  }

  @AfterEach
  void endTheSearch() {
    Search.enter(Search.Phase.BEFORE);
  }

  private static Class<?> loaded(Class<?> type) throws ClassNotFoundException {
    return Hosted.subject().getClassLoader().loadClass(type.getName());
  }

  private static TestChromosome ran(String method, int length) throws Exception {
    // With a local search, a test that a guard stopped stays whole.
    Properties.LOCAL_SEARCH_RATE = 1;
    TestBuilder builder = new TestBuilder();
    builder.call(
        loaded(Oddities.class).getMethod(method, int.class), null, builder.literal(length));
    TestChromosome test = builder.chromosome();
    test.setLastExecutionResult(TestCaseExecutor.runTest(builder.test));
    return test;
  }

  private static Type wildNode() throws Exception {
    Method depth = loaded(Oddities.class).getMethod("depth", loaded(Oddities.Node.class));
    return depth.getGenericParameterTypes()[0];
  }

  @ParameterizedTest
  @CsvSource({
    "array, 100000001, true, true",
    "buffer, 100000001, true, true",
    "array, 1000000, true, false",
    "fixed, 0, true, false",
    "array, 100000001, false, false"
  })
  void aHugeLengthFromTheTestEndsItDuringTheSearch(
      String method, int length, boolean searching, boolean ends) throws Exception {
    Search.enter(searching ? Search.Phase.SEARCHING : Search.Phase.BEFORE);

    assertThat(ran(method, length).getLastExecutionResult().hasTimeout()).isEqualTo(ends);
  }

  @Test
  void aTestThatTimedOutIsNotArchived() throws Exception {
    Search.enter(Search.Phase.SEARCHING);
    TestFitnessFunction goal = new BranchCoverageFactory().getCoverageGoals().get(0);
    Archive<TestFitnessFunction, TestChromosome> archive = Archive.getArchiveInstance();
    archive.addTarget(goal);

    archive.updateArchive(goal, ran("array", HUGE), 0);
    assertThat(archive.hasSolution(goal)).isFalse();
    archive.updateArchive(goal, ran("array", 1), 0);
    assertThat(archive.hasSolution(goal)).isTrue();
  }

  @Test
  void aWildcardGetsAClassWithinTheBoundOfItsVariable() throws Exception {
    for (int i = 0; i < 30; i++) {
      GenericClass node = new GenericClass(wildNode()).getGenericInstantiation();

      assertThat(node.getParameterTypes()).containsExactly(loaded(Ledger.class));
    }
  }

  @Test
  void aRecipeOfANestedClassNamesItsOwner() throws Exception {
    Class<?> node = loaded(Oddities.Node.class);
    TestCluster.getInstance()
        .addGenerator(new GenericClass(node), new GenericConstructor(node.getConstructor(), node));

    ParameterizedType made =
        (ParameterizedType)
            new RecipeFinder(Hosted.operator(Settings.Preset.EXTENDED, 1).advisor)
                .makersOf(wildNode())
                .get(0)
                .result;

    assertThat(made.getOwnerType()).isEqualTo(loaded(Oddities.class));
  }

  @Test
  void aVariableTakesTheClassOfItsValueIfASuiteCanNameIt() throws Exception {
    VariableReference variable = new TestBuilder().call(Oddities.class.getMethod("anything"), null);

    for (Object value : List.of(new Factory().make(), StandardCharsets.UTF_8)) {
      new Scope().setObject(variable, value);
      assertThat(variable.getVariableClass()).isEqualTo(Object.class);
    }
    for (Object value : List.of(new StringBuilder(), new java.sql.Date(0), new Ledger("", 0))) {
      new Scope().setObject(variable, value);
      assertThat(variable.getVariableClass()).isEqualTo(value.getClass());
    }
  }

  @Test
  void aTestThatCannotBeMutatedIsGivenUp() throws Exception {
    TestBuilder builder = new TestBuilder();
    VariableReference length = builder.literal(1);
    builder.call(Oddities.class.getMethod("array", int.class), null, length);
    TestChromosome test = builder.chromosome();
    builder
        .test
        .getStatement(1)
        .setRetval(new VariableReferenceImpl(new DefaultTestCase(), int.class));
    assertThatThrownBy(builder.test.getStatement(1)::isValid).isInstanceOf(AssertionError.class);
    Properties.P_TEST_DELETE = 0;

    test.mutate();

    assertThat(test.size()).isZero();
  }

  @Test
  void aClassLoaderIsNotMocked() {
    assertThat(FunctionalMockStatement.canBeFunctionalMocked(ClassLoader.class)).isFalse();
    assertThat(FunctionalMockStatement.canBeFunctionalMocked(Runnable.class)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"0, 4", "1000000, 50"})
  void theFirstPopulationEndsOnceItHasHadItsShareOfTheBudget(long seconds, int size) {
    final long budget = Properties.SEARCH_BUDGET;
    Properties.SEARCH_BUDGET = seconds;
    TimeOuts.begin();

    int made = FirstPopulation.size();

    TimeOuts.end();
    Properties.SEARCH_BUDGET = budget;
    assertThat(made).isEqualTo(size);
  }

  /** Apart, so that the host's algorithm loads only after the flag is set. */
  private static final class FirstPopulation {
    static int size() {
      MOSA<TestChromosome> search =
          new MOSA<>(new RandomLengthTestFactory()) {
            private static final long serialVersionUID = 1L;

            @Override
            public void initializePopulation() {
              generateInitialPopulation(50);
            }
          };
      search.setStoppingCondition(new MaxGenerationStoppingCondition());
      search.setStoppingConditionLimit(10);
      search.initializePopulation();
      return search.getPopulation().size();
    }
  }

  private static final class Factory extends ClassLoader {
    Object make() throws ReflectiveOperationException {
      ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      out.visit(Opcodes.V1_8, Opcodes.ACC_PUBLIC, "shop/Made", null, "java/lang/Object", null);
      MethodVisitor code = out.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
      code.visitVarInsn(Opcodes.ALOAD, 0);
      code.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
      code.visitInsn(Opcodes.RETURN);
      code.visitMaxs(0, 0);
      byte[] bytes = out.toByteArray();
      return defineClass(null, bytes, 0, bytes.length).getConstructor().newInstance();
    }
  }
}
