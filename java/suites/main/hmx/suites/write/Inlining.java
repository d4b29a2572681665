package hmx.suites.write;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.ArrayInitializerExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;

/** Puts a value that is used once in its place, where that changes no order that matters. */
final class Inlining {
  /** What the variable's new name and the indent may add to a line. */
  private static final int ROOM = Line.WIDTH - 10;

  private static final String VALUES =
      "java\\.(math|time)\\..*|java\\.lang\\.(Object|String\\w*|Boolean|Byte|Character|Short|Integer|Long|Float|Double)"
          + "|java\\.util\\.(Optional\\w*|Locale|Currency|\\w*(List|Set|Map|Deque)|Vector|Stack|Hashtable|Properties|Collections)"
          + "|java\\.io\\.(String|ByteArray|CharArray)\\w+|java\\.text\\.ParsePosition";

  private static final String STAND_IN = "org\\.evosuite\\.runtime\\.mock\\.(.*\\.)Mock";

  private final Body body;
  private final boolean infersTypes;

  private Inlining(Body body, boolean infersTypes) {
    this.body = body;
    this.infersTypes = infersTypes;
  }

  static void apply(Body body, boolean infersTypes) {
    Inlining inlining = new Inlining(body, infersTypes);
    for (int before = -1; before != body.steps.size(); ) {
      before = body.steps.size();
      for (int i = before - 1; i >= 0; i--) {
        inlining.consider(body.steps.get(i));
      }
    }
  }

  private void consider(Step step) {
    VariableDeclarator variable = step.variable();
    if (variable == null) {
      return;
    }
    List<NameExpr> uses = body.usesOf(variable.getNameAsString());
    if (uses.isEmpty() && isInert(step.value()) && step != body.act) {
      body.steps.remove(step);
    } else if (uses.isEmpty() && isCall(step.value())) {
      step.code.setExpression(step.value());
    } else if (uses.size() == 1 && mayStand(step, uses.get(0))) {
      Step user = userOf(uses.get(0));
      body.act = step == body.act ? user : body.act;
      body.steps.remove(step);
      uses.get(0).replace(variable.getInitializer().get());
    }
  }

  private boolean mayStand(Step step, NameExpr use) {
    Step user = userOf(use);
    Expression value = step.variable().getInitializer().get();
    List<Step> between = body.steps.subList(body.steps.indexOf(step) + 1, body.steps.indexOf(user));
    if (user.code.toString().length() + value.toString().length() - use.toString().length() > ROOM
        || Syntax.bare(value).isNullLiteralExpr()
        || (!infersTypes && step.variable().getTypeAsString().contains("<"))) {
      return false;
    } else if (user.isCheck()
        && !isInert(value)
        && Syntax.calleeOf(use.getParentNode().get()) == null) {
      // A result that is only asserted. What else is checked of the call needs the call apart.
      return between.isEmpty()
          && Syntax.calleeOf(step.value()) != null
          && use.getParentNode().get() == user.value()
          && user.firstCall().matches("assert(True|False|Null|NotNull|Equals|ArrayEquals)")
          && user.code.findAll(NameExpr.class).stream()
              .noneMatch(each -> each != use && isVariable(each))
          && keepsType(step)
          && (step != body.act || body.checksAfterAct().size() == 1);
    } else if (step == body.act || isReceiver(use) || !keepsType(step)) {
      return false;
    }
    // In a lambda, a failure of the set-up would pass for the expected one.
    return isInert(value)
        || (!(user == body.act && body.thrown != null)
            && between.stream().allMatch(each -> each.variable() != null && isInert(each.value()))
            && comesFirst(use, user));
  }

  /** Whether the value has the type of its variable, which may choose among overloads. */
  private static boolean keepsType(Step step) {
    Expression value = step.variable().getInitializer().get();
    Executable callee = Syntax.calleeOf(value);
    if (callee == null) {
      return !Syntax.isLiteral(value) || step.variable().getTypeAsString().matches("[a-z]+|String");
    }
    Class<?> made =
        callee instanceof Method ? ((Method) callee).getReturnType() : callee.getDeclaringClass();
    return made == value.getData(Syntax.STATEMENT).getReturnValue().getVariableClass();
  }

  /** Whether it does not matter when it is evaluated. */
  private boolean isInert(Node node) {
    if (node instanceof NameExpr) {
      return !isVariable((NameExpr) node) || isHeld((NameExpr) node);
    } else if (node instanceof ArrayAccessExpr) {
      return false;
    } else if (node instanceof FieldAccessExpr
        && !((FieldAccessExpr) node).getNameAsString().matches("[A-Z]\\w*")) {
      return false;
    }
    return (!isCall(node) || makesValue(node))
        && node.getChildNodes().stream().allMatch(this::isInert);
  }

  /** Whether the call only keeps the variable's object, and reads nothing of it. */
  private static boolean isHeld(NameExpr variable) {
    Node parent = variable.getParentNode().get();
    return parent instanceof MethodCallExpr
        && parent.toString().matches("(Optional\\.of\\w*|Arrays\\.asList)\\(.*");
  }

  private static boolean makesValue(Node call) {
    Executable callee = Syntax.calleeOf(call);
    return callee == null
        ? call.toString().matches("(mock|Arrays\\.asList|new File|new Date)\\(.*")
        : callee.getDeclaringClass().getName().replaceFirst(STAND_IN, "$1").matches(VALUES);
  }

  /** Whether the step evaluates nothing that matters before the variable. */
  private boolean comesFirst(NameExpr use, Step user) {
    List<Node> inOrder = new ArrayList<>();
    addInOrder(user.code, inOrder);
    for (Node each : inOrder) {
      if (each == use) {
        return true;
      } else if (isCall(each) && !isInert(each)) {
        return false;
      }
    }
    return false;
  }

  private static void addInOrder(Node node, List<Node> inOrder) {
    if (isCall(node)) {
      if (node instanceof MethodCallExpr) {
        ((MethodCallExpr) node).getScope().ifPresent(scope -> addInOrder(scope, inOrder));
      }
      Syntax.argumentsOf(node).forEach(each -> addInOrder(each, inOrder));
    } else if (node instanceof ArrayInitializerExpr) {
      ((ArrayInitializerExpr) node).getValues().forEach(each -> addInOrder(each, inOrder));
    } else {
      node.getChildNodes().forEach(each -> addInOrder(each, inOrder));
    }
    inOrder.add(node);
  }

  private static boolean isVariable(NameExpr name) {
    return !Character.isUpperCase(name.getNameAsString().charAt(0));
  }

  /** Of a call, a field or an element, or what is assigned to. */
  private static boolean isReceiver(Expression use) {
    Node parent = use.getParentNode().get();
    if (parent instanceof CastExpr || parent instanceof EnclosedExpr) {
      return isReceiver((Expression) parent);
    }
    return parent instanceof FieldAccessExpr
        || parent instanceof ArrayAccessExpr
        || (isCall(parent) && Syntax.placeOf(use) < 0)
        || (parent instanceof AssignExpr && ((AssignExpr) parent).getTarget() == use);
  }

  private static boolean isCall(Node node) {
    return node instanceof MethodCallExpr || node instanceof ObjectCreationExpr;
  }

  private Step userOf(NameExpr use) {
    return body.steps.stream().filter(step -> step.code.isAncestorOf(use)).findFirst().get();
  }
}
