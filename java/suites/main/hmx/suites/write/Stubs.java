package hmx.suites.write;

import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import java.util.HashSet;
import java.util.Set;
import org.evosuite.testcase.fm.MethodDescriptor;
import org.evosuite.testcase.statements.FunctionalMockStatement;
import org.evosuite.testcase.statements.Statement;

/** Turns {@code doReturn(x).when(mock).call()} into {@code when(mock.call()).thenReturn(x)}. */
final class Stubs {
  private Stubs() {}

  static void type(Body body) {
    Set<String> vague = new HashSet<>();
    for (Statement statement : body.source.test) {
      if (statement instanceof FunctionalMockStatement) {
        for (MethodDescriptor each : ((FunctionalMockStatement) statement).getMockedMethods()) {
          if (each.getMethod().getGenericReturnType().getTypeName().contains("?")) {
            vague.add(each.getMethodName());
          }
        }
      }
    }
    for (Step step : body.steps) {
      if (step.firstCall().matches("doReturn|doAnswer")
          && !vague.contains(step.value().asMethodCallExpr().getNameAsString())) {
        type(step, body);
      }
    }
  }

  private static void type(Step step, Body body) {
    MethodCallExpr stubbed = step.value().asMethodCallExpr();
    MethodCallExpr when = stubbed.getScope().get().asMethodCallExpr();
    MethodCallExpr answer = when.getScope().get().asMethodCallExpr();
    Step mock = body.declarationOf(when.getArgument(0));
    NodeList<Expression> answers = answer.getArguments();
    // A mock with an answer of its own would give that, or run real code, as it is stubbed.
    if (!when.getArgument(0).isNameExpr()
        || (mock != null && mock.value().asMethodCallExpr().getArguments().size() > 1)
        || answers.isEmpty()
        || (answers.size() > 1 && answers.toString().contains("(Object)"))) {
      return;
    }
    // Mockito repeats the last. Two calls that read alike make two objects.
    while (answers.size() > 1
        && answers.get(answers.size() - 1).equals(answers.get(answers.size() - 2))
        && !answers.get(answers.size() - 1).toString().matches(".*\\w\\(.*")) {
      answers.removeLast();
    }
    if (answers.size() == 1 && Syntax.bare(answers.get(0)).isNullLiteralExpr()) {
      answers.set(0, Syntax.bare(answers.get(0)));
    }
    stubbed.setScope(when.getArgument(0));
    MethodCallExpr typed =
        new MethodCallExpr(null, answer.getNameAsString().replace("do", "then"), answers);
    step.code.setExpression(typed);
    typed.setScope(Syntax.call("when", stubbed));
  }
}
