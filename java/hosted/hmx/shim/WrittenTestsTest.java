package hmx.shim;

import static org.assertj.core.api.Assertions.assertThat;

import hmx.fixes.mocks.MockCalls;
import hmx.subject.Ledger;
import hmx.subject.Polls;
import java.util.List;
import org.evosuite.testcase.TestFactory;
import org.evosuite.testcase.execution.TestCaseExecutor;
import org.evosuite.testcase.statements.FunctionalMockStatement;
import org.evosuite.testcase.variable.VariableReference;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A test is written so that it compiles, and does again what it did in the search. */
class WrittenTestsTest {
  @BeforeAll
  static void startEvoSuite() throws Exception {
    Hosted.start();
  }

  private static String written(String method) throws Exception {
    TestBuilder builder = new TestBuilder();
    ClassLoader loader = Hosted.subject().getClassLoader();
    Class<?> source = loader.loadClass(Polls.Source.class.getName());
    VariableReference mock =
        TestFactory.getInstance().addFunctionalMock(builder.test, source, 0, 0);
    builder.call(loader.loadClass(Polls.class.getName()).getMethod(method, source), null, mock);
    assertThat(TestCaseExecutor.runTest(builder.test).getAllThrownExceptions()).isEmpty();
    return builder.test.toCode();
  }

  @Test
  void anEmptyListDoesNotBecomeNull() throws Exception {
    assertThat(written("count")).contains("mock(Polls.Source.class);").doesNotContain("null");
  }

  @Test
  void nullStaysAnAnswerOfAStrictMock() throws Exception {
    System.setProperty("hmx_preset", "paper");
    try {
      assertThat(written("isRoot")).contains("new ViolatedAssumptionAnswer());", "null).when(");
    } finally {
      System.clearProperty("hmx_preset");
    }
  }

  @Test
  void theExtendedPresetHasNoTestSkippedForAnUnansweredCall() throws Exception {
    assertThat(written("isRoot")).contains("mock(Polls.Source.class);");
  }

  @Test
  void aCallThatWasLeftWithoutAnswersDoesNotEndTheRun() throws Exception {
    TestBuilder builder = new TestBuilder();
    Class<?> source = Hosted.subject().getClassLoader().loadClass(Polls.Source.class.getName());
    VariableReference mock =
        TestFactory.getInstance().addFunctionalMock(builder.test, source, 0, 0);
    builder.call(source.getEnclosingClass().getMethod("count", source), null, mock);
    TestCaseExecutor.runTest(builder.test);
    FunctionalMockStatement statement = (FunctionalMockStatement) builder.test.getStatement(0);
    statement.getMockedMethods().addAll(MockCalls.asked(statement));

    assertThat(builder.test.toCode())
        .contains("mock(Polls.Source.class")
        .doesNotContain("doReturn");
  }

  @Test
  void aListOfAnotherClassIsPassedByItsRawType() throws Exception {
    TestBuilder builder = new TestBuilder();
    VariableReference names = builder.call(Ledger.class.getMethod("names"), null);
    builder.call(Polls.class.getMethod("sum", List.class, List.class), null, names, names);

    assertThat(builder.test.toCode()).contains("sum((java.util.List) arrayList0, arrayList0);");
  }
}
