package hmx.probes.recipes;

import hmx.fixes.mocks.FittingAnswers;
import hmx.fixes.mocks.MockCalls;
import hmx.probes.objects.Sources;
import hmx.shim.translate.JavaTypes;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.evosuite.ga.ConstructionFailedException;
import org.evosuite.testcase.DefaultTestCase;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.TestFactory;
import org.evosuite.testcase.fm.MethodDescriptor;
import org.evosuite.testcase.statements.FunctionalMockStatement;
import org.evosuite.testcase.statements.Statement;
import org.evosuite.testcase.variable.VariableReference;

/** Recipes for mocks, whose operands are their answers. */
public final class Mocks {
  private Mocks() {}

  /** One without answers. Null where the user or the type allows none, or a real one is easy. */
  static Recipe blank(Type type, List<Recipe> makers) {

    boolean isAbstract = Modifier.isAbstract(JavaTypes.rawClassOf(type).getModifiers());
    boolean isEasy =
        makers.stream().anyMatch(each -> each.operands.stream().allMatch(Mocks::isLiteral));
    return Sources.mayMock()
            && (isAbstract || !isEasy)
            && FunctionalMockStatement.canBeFunctionalMocked(type)
        ? answering(type, Collections.emptyList())
        : null;
  }

  /** One with an answer for each of these calls. Null if a test cannot write it down. */
  public static Recipe answering(Type type, List<MethodDescriptor> calls) {
    List<Recipe> made = new ArrayList<>();
    RecipeFinder.attempt(
        () -> {
          List<MethodDescriptor> asked =
              calls.stream().map(MethodDescriptor::getCopy).collect(Collectors.toList());
          List<String> key = new ArrayList<>();
          List<Type> answers = new ArrayList<>();
          for (MethodDescriptor call : asked) {
            int count = MockCalls.answersFor(call);
            key.add(call.getID() + count);
            answers.addAll(Collections.nCopies(count, answerTypeOf(call)));
          }
          Statement blank = blankStatement(type);
          return new Recipe(key, type, answers, (test, from) -> write(blank, asked, test, from));
        },
        made);
    return made.isEmpty() ? null : made.get(0);
  }

  private static Statement write(
      Statement blank, List<MethodDescriptor> calls, TestCase test, List<VariableReference> from) {
    FunctionalMockStatement mock = (FunctionalMockStatement) blank.copy(test, 0);
    MockCalls.answer(mock, calls, from);
    return mock;
  }

  /**
   * The statement's own constructors differ between hosts. The class under test is mocked only
   * partly.
   */
  private static Statement blankStatement(Type type) {
    try {
      TestCase test = new DefaultTestCase();
      if (FunctionalMockStatement.canBeFunctionalMocked(type)) {
        TestFactory.getInstance().addFunctionalMock(test, type, 0, 0);
      } else {
        TestFactory.getInstance().addFunctionalMockForAbstractClass(test, type, 0, 0);
      }
      return test.getStatement(0);
    } catch (ConstructionFailedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Type answerTypeOf(MethodDescriptor call) {
    Type bound = FittingAnswers.boundOf(call.getGenericMethod());
    Type exact = bound != null ? bound : call.getGenericMethod().getReturnType();
    return JavaTypes.rawClassOf(exact) != null && JavaTypes.isSpelledOut(exact)
        ? exact
        : call.getMethod().getReturnType();
  }

  private static boolean isLiteral(Type type) {
    return type == String.class || (type instanceof Class && ((Class<?>) type).isPrimitive());
  }
}
