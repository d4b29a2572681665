package hmx.suites.write;

import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.ArrayInitializerExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.type.Type;
import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/** Gives an array or a collection its elements where it is made. */
final class Containers {
  /** Of an array's elements that the test does not set. */
  private static final int MOST_BLANKS = 6;

  private static final String COPYING =
      "java\\.util\\.(ArrayList|LinkedList|(Linked)?HashSet|TreeSet|ArrayDeque|Vector)";

  private Containers() {}

  static void fill(Body body, Imports imports, boolean infersTypes) {
    for (Step step : new ArrayList<>(body.steps)) {
      Executable maker = step.variable() == null ? null : Syntax.calleeOf(step.value());
      if (step.variable() != null && step.value().isArrayCreationExpr()) {
        fillArray(step, body);
      } else if (infersTypes
          && maker != null
          && maker.getParameterCount() == 0
          && maker.getName().matches(COPYING)) {
        fillCollection(step, body, imports);
      }
    }
  }

  private static void fillArray(Step made, Body body) {
    ArrayCreationExpr array = made.value().asArrayCreationExpr();
    String name = made.variable().getNameAsString();
    List<Step> fillers =
        fillersOf(made, body, each -> each.toString().matches(name + "\\[\\d+] = .*"));
    Expression size = array.getLevels().get(0).getDimension().orElse(null);
    if (fillers.isEmpty()
        || size == null
        || array.getLevels().stream().skip(1).anyMatch(level -> level.getDimension().isPresent())
        || Integer.parseInt(size.toString()) > fillers.size() + MOST_BLANKS) {
      return;
    }
    Type element = made.variable().getType().asArrayType().getComponentType();
    List<Expression> values =
        new ArrayList<>(Collections.nCopies(Integer.parseInt(size.toString()), null));
    for (Step filler : fillers) {
      AssignExpr assignment = filler.value().asAssignExpr();
      int index =
          Integer.parseInt(assignment.getTarget().asArrayAccessExpr().getIndex().toString());
      if (index >= values.size() || values.get(index) != null) {
        return;
      }
      values.set(index, withoutCast(assignment.getValue(), element).clone());
    }
    values.replaceAll(value -> value == null ? Syntax.expression(blankOf(element)) : value);
    array.getLevels().get(0).removeDimension();
    array.setInitializer(new ArrayInitializerExpr(new NodeList<>(values)));
    takePlace(made, fillers, body);
  }

  private static void fillCollection(Step made, Body body, Imports imports) {
    String name = made.variable().getNameAsString();
    List<Step> fillers =
        fillersOf(
            made,
            body,
            each ->
                each.toString().startsWith(name + ".add(")
                    && each.asMethodCallExpr().getArguments().size() == 1
                    && isElement(each));
    if (!fillers.isEmpty()) {
      MethodCallExpr list =
          new MethodCallExpr(new NameExpr(imports.use("java.util.Arrays")), "asList");
      fillers.forEach(each -> list.addArgument(each.value().asMethodCallExpr().getArgument(0)));
      made.value().asObjectCreationExpr().addArgument(list);
      takePlace(made, fillers, body);
    }
  }

  /** {@code asList} would take a null or an array for all its elements. */
  private static boolean isElement(Expression add) {
    return add.containsData(Syntax.STATEMENT)
        && !Syntax.bare(add.asMethodCallExpr().getArgument(0)).isNullLiteralExpr()
        && !add.getData(Syntax.STATEMENT)
            .getParameterReferences()
            .get(0)
            .getVariableClass()
            .isArray();
  }

  /** The first steps to use the variable, as long as they fill it with what no step can change. */
  private static List<Step> fillersOf(Step made, Body body, Predicate<Expression> fills) {
    List<Step> fillers = new ArrayList<>();
    for (Step step : body.steps.subList(body.steps.indexOf(made) + 1, body.steps.size())) {
      int uses = step.usesOf(made.variable().getNameAsString()).size();
      boolean readsPart = step.code.toString().matches(".*( = |\\().*\\w\\[\\d+].*");
      if (uses == 1 && step != body.act && !readsPart && fills.test(step.code.getExpression())) {
        fillers.add(step);
      } else if (uses > 0) {
        break;
      }
    }
    return fillers;
  }

  private static void takePlace(Step made, List<Step> fillers, Body body) {
    body.steps.remove(made);
    body.steps.set(body.steps.indexOf(fillers.get(fillers.size() - 1)), made);
    body.steps.removeAll(fillers);
  }

  private static Expression withoutCast(Expression value, Type element) {
    boolean isNeedless =
        value.isCastExpr()
            && value.asCastExpr().getType().equals(element)
            && (element.asString().matches("Object|byte|short") && Syntax.isLiteral(value)
                || Syntax.bare(value).isNullLiteralExpr());
    return isNeedless ? Syntax.bare(value) : value;
  }

  private static String blankOf(Type element) {
    if (!element.isPrimitiveType()) {
      return "null";
    }
    return element.asString().equals("boolean") ? "false" : "0";
  }
}
