package hmx.suites.write;

import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import java.util.List;

/** One statement of a test's source. */
final class Step {
  final ExpressionStmt code;
  final int origin;

  /** Whether it checks the exception that the test expects. */
  boolean isInCatch;

  Step(ExpressionStmt code, int origin) {
    this.code = code;
    this.origin = origin;
  }

  /** Null if it declares none. */
  VariableDeclarator variable() {
    Expression all = code.getExpression();
    return all.isVariableDeclarationExpr() ? all.asVariableDeclarationExpr().getVariable(0) : null;
  }

  /** What it evaluates, without the declaration and any cast. */
  Expression value() {
    return Syntax.bare(
        variable() == null ? code.getExpression() : variable().getInitializer().get());
  }

  List<NameExpr> usesOf(String name) {
    return code.findAll(NameExpr.class, each -> each.getNameAsString().equals(name));
  }

  /** The method that a chain of calls starts with, if it has no receiver. Else nothing. */
  String firstCall() {
    Expression each = value();
    while (each.isMethodCallExpr() && each.asMethodCallExpr().getScope().isPresent()) {
      each = each.asMethodCallExpr().getScope().get();
    }
    return each.isMethodCallExpr() ? ((MethodCallExpr) each).getNameAsString() : "";
  }

  boolean isCheck() {
    return firstCall().matches("assert[A-Z].*|verify.*");
  }

  boolean isMock() {
    return variable() != null && firstCall().equals("mock");
  }
}
