package hmx.suites.write;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.ast.DataKey;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import hmx.probes.guard.Guards;
import java.lang.reflect.Executable;
import java.util.Optional;
import org.evosuite.testcase.statements.EntityWithParametersStatement;

/** Parses, and answers small questions about expressions. */
final class Syntax {
  /** On a call that is one of the host's statements. */
  static final DataKey<EntityWithParametersStatement> STATEMENT =
      new DataKey<EntityWithParametersStatement>() {};

  private Syntax() {}

  static Optional<BlockStmt> block(String source) {
    ParseResult<BlockStmt> result = parser().parseBlock(source);
    return result.isSuccessful() ? result.getResult() : Optional.empty();
  }

  static Expression expression(String source) {
    return parser().parseExpression(source).getResult().get();
  }

  /** A call without a receiver. */
  static MethodCallExpr call(String name, Expression... arguments) {
    return new MethodCallExpr(name, arguments);
  }

  /** Without casts and brackets around it. */
  static Expression bare(Expression expression) {
    if (expression.isCastExpr()) {
      return bare(expression.asCastExpr().getExpression());
    }
    return expression.isEnclosedExpr() ? bare(expression.asEnclosedExpr().getInner()) : expression;
  }

  /** With or without a sign. */
  static boolean isLiteral(Expression expression) {
    Expression value = bare(expression);
    return (value.isUnaryExpr() ? value.asUnaryExpr().getExpression() : value).isLiteralExpr();
  }

  /** Null unless it is a call of the host's. */
  static Executable calleeOf(Node node) {
    return node.containsData(STATEMENT) ? Guards.calleeOf(node.getData(STATEMENT)) : null;
  }

  static NodeList<Expression> argumentsOf(Node call) {
    return call instanceof MethodCallExpr
        ? ((MethodCallExpr) call).getArguments()
        : ((ObjectCreationExpr) call).getArguments();
  }

  /** Nodes are equal by their text, and a list of them may hold two such. */
  static int placeOf(Node argument) {
    NodeList<Expression> all = argumentsOf(argument.getParentNode().get());
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i) == argument) {
        return i;
      }
    }
    return -1;
  }

  private static JavaParser parser() {
    return new JavaParser(
        new ParserConfiguration()
            .setLanguageLevel(ParserConfiguration.LanguageLevel.RAW)
            .setAttributeComments(false));
  }
}
