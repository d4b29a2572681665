package hmx.suites.write;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.TryStmt;
import hmx.probes.guard.Guards;
import hmx.probes.objects.WrittenInjection;
import hmx.shim.options.Log;
import hmx.suites.facts.Run;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.statements.EntityWithParametersStatement;

/** A test's source as a flat list of steps, each call with the host's statement for it. */
final class Body {
  final HostsTest source;
  final List<Step> steps = new ArrayList<>();

  /** The call that the test is about, or null. */
  Expression subject;

  /** The step after which it only checks. Null if it does nothing else. */
  Step act;

  /** What the act throws, or null. */
  String thrown;

  /** False where the host only catches that. */
  boolean mustThrow;

  /** False if the host's source has a shape that it cannot take apart. */
  boolean isUnderstood = true;

  Body(HostsTest source, List<String> lines) {
    this.source = source;
    String text = String.join("\n", lines.subList(source.start + 1, source.end));
    BlockStmt block = Syntax.block("{" + text + "\n}").orElse(null);
    isUnderstood = block != null && block.findAll(BlockStmt.class).stream().allMatch(Body::isFlat);
    attempt(
        () -> {
          block.getStatements().forEach(this::add);
          link(source.test);
        });
  }

  /** Where a pass meets what it did not foresee, the test keeps the host's source. */
  void attempt(Runnable pass) {
    try {
      if (isUnderstood) {
        pass.run();
      }
    } catch (RuntimeException | LinkageError e) {
      isUnderstood = false;
      if (System.getenv("HMX_LOG") != null) {
        Log.info(
            ": cannot tidy "
                + source.name
                + ": "
                + e
                + " at "
                + Arrays.toString(e.getStackTrace()));
      }
    }
  }

  boolean isCautious(Manner.Caution level) {
    return source.manner.caution.compareTo(level) >= 0;
  }

  List<NameExpr> usesOf(String name) {
    return steps.stream().flatMap(step -> step.usesOf(name).stream()).collect(Collectors.toList());
  }

  <T extends Node> List<T> all(Class<T> type) {
    return steps.stream()
        .flatMap(step -> step.code.findAll(type).stream())
        .collect(Collectors.toList());
  }

  /** Null unless the expression is a variable that the test declares. */
  Step declarationOf(Expression expression) {
    for (Step step : steps) {
      if (step.variable() != null && step.variable().getNameAsExpression().equals(expression)) {
        return step;
      }
    }
    return null;
  }

  List<Step> checksAfterAct() {
    return steps.subList(steps.indexOf(act) + 1, steps.size()).stream()
        .filter(Step::isCheck)
        .collect(Collectors.toList());
  }

  /** What the act returned is the first thing that a reader looks for. */
  void putResultFirst() {
    if (act != null && act.variable() != null) {
      String ofResult =
          "assert\\w+\\((.*, )?"
              + Pattern.quote(act.variable().getNameAsString())
              + "(, [^,]+)?\\);";
      List<Step> after = steps.subList(steps.indexOf(act) + 1, steps.size());
      if (checksAfterAct().size() == after.size()) {
        after.sort(
            Comparator.comparing(
                step ->
                    !step.code.toString().matches(ofResult)
                        || step.code.toString().contains("()")));
      }
    }
  }

  boolean checksNothing() {
    return thrown == null && steps.stream().noneMatch(Step::isCheck);
  }

  private static boolean isFlat(BlockStmt block) {
    Node parent = block.getParentNode().orElse(null);
    return block.getStatements().stream()
            .allMatch(
                each ->
                    each.isExpressionStmt()
                        || (parent == null
                            && each.isTryStmt()
                            && each.asTryStmt().getTryBlock().getStatements().isNonEmpty()
                            && block.findAll(TryStmt.class).size() == 1))
        && (parent == null
            || parent instanceof TryStmt
            || parent.getParentNode().get() instanceof TryStmt);
  }

  private void add(Statement statement) {
    if (statement.isExpressionStmt()) {
      steps.add(stepOf(statement));
      return;
    }
    TryStmt attempt = statement.asTryStmt();
    List<Statement> tried = attempt.getTryBlock().getStatements();
    act = stepOf(tried.get(0));
    mustThrow = tried.size() > 1;
    thrown = attempt.getCatchClauses().get(0).getParameter().getType().toString();
    // The host declares a variable for the result that never comes.
    Expression whole = act.code.getExpression();
    if (whole.isAssignExpr()) {
      steps.remove(declarationOf(whole.asAssignExpr().getTarget()));
      act.code.setExpression(whole.asAssignExpr().getValue());
    }
    act.code.setExpression(act.value());
    isUnderstood &= act.value().isMethodCallExpr() || act.value().isObjectCreationExpr();
    steps.add(act);
    for (Statement check : attempt.getCatchClauses().get(0).getBody().getStatements()) {
      steps.add(stepOf(check));
      steps.get(steps.size() - 1).isInCatch = true;
    }
  }

  private Step stepOf(Statement statement) {
    return new Step((ExpressionStmt) statement, source.start + statement.getBegin().get().line);
  }

  /** The host writes its statements in order. */
  private void link(TestCase test) {
    int next = 0;
    int bestRank = 0;
    Step last = null;
    for (Step step : steps) {
      Expression call = step.value();
      for (int i = next; i < test.size() && !step.isCheck(); i++) {
        if (isWrittenAs(test.getStatement(i), call, step)) {
          call.setData(Syntax.STATEMENT, (EntityWithParametersStatement) test.getStatement(i));
          int rank = rankOf(test.getStatement(i));
          subject = rank >= bestRank ? call : subject;
          bestRank = Math.max(bestRank, rank);
          last = step;
          next = i + 1;
          break;
        }
      }
    }
    act = act == null ? last : act;
    VariableDeclarator result = act == null ? null : act.variable();
    if (result != null && usesOf(result.getNameAsString()).isEmpty()) {
      act.code.setExpression(act.value());
    }
  }

  private static boolean isWrittenAs(
      org.evosuite.testcase.statements.Statement statement, Expression call, Step step) {
    Executable callee = Guards.calleeOf(statement);
    if (WrittenInjection.isSetter(statement)) {
      return step.firstCall().equals("inject");
    } else if (callee instanceof Method) {
      return call.isMethodCallExpr()
          && step.firstCall().isEmpty()
          && call.asMethodCallExpr().getNameAsString().equals(callee.getName());
    }
    return callee != null
        && call.isObjectCreationExpr()
        && call.asObjectCreationExpr()
            .getType()
            .getNameAsString()
            .equals(callee.getDeclaringClass().getSimpleName());
  }

  /** A test is about its last call of the class under test, or else of the project. */
  private static int rankOf(org.evosuite.testcase.statements.Statement statement) {
    if (WrittenInjection.isSetter(statement) || !Run.callsProject(statement)) {
      return 0;
    }
    return Run.callsTarget(statement) ? 2 : 1;
  }
}
