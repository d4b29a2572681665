package hmx.suites.write;

import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import hmx.probes.guard.Guards;
import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.evosuite.testcase.statements.EntityWithParametersStatement;
import org.evosuite.testcase.statements.MethodStatement;
import org.evosuite.testcase.variable.ConstantValue;
import org.evosuite.testcase.variable.VariableReference;

/** Takes away the casts, brackets, boxes and type arguments that the compiler does not need. */
final class Casts {
  private static final String BOXES = "Boolean|Byte|Character|Short|Integer|Long|Float|Double";

  private Casts() {}

  /** What cannot change which method is called. */
  static void dropNoise(Body body) {
    for (EnclosedExpr each : body.all(EnclosedExpr.class)) {
      if (each.getInner().isUnaryExpr() && !isReceiver(each) && !isCastToClass(each)) {
        each.replace(each.getInner());
      }
    }
    for (ObjectCreationExpr each : body.all(ObjectCreationExpr.class)) {
      Executable maker = Syntax.calleeOf(each);
      // These constructors are to leave the JDK.
      if (maker != null
          && maker.getDeclaringClass().getName().matches("java\\.lang\\.(" + BOXES + ")")
          && (maker.getParameterTypes()[0] != double.class
              || maker.getDeclaringClass() != Float.class)) {
        MethodCallExpr boxing =
            new MethodCallExpr(
                new NameExpr(each.getTypeAsString()), "valueOf", each.getArguments());
        boxing.setData(Syntax.STATEMENT, each.getData(Syntax.STATEMENT));
        body.subject = body.subject == each ? boxing : body.subject;
        each.replace(boxing);
      }
    }
  }

  static void dropFrom(Body body) {
    for (Expression call : body.all(Expression.class)) {
      if (call.containsData(Syntax.STATEMENT) && !hasRival(call.getData(Syntax.STATEMENT))) {
        dropFromArguments(call);
      }
    }
    for (Step step : body.steps) {
      if (step.isMock() || (step.variable() != null && step.value().isNullLiteralExpr())) {
        step.variable().setInitializer(step.value());
      } else if (step.isCheck()) {
        simplifyCheck(step.value().asMethodCallExpr(), body);
      }
    }
    for (CastExpr cast : body.all(CastExpr.class)) {
      Expression inner = cast.getExpression();
      Executable taker = Syntax.calleeOf(cast.getParentNode().get());
      // The JDK's overloads for a string do as those for any text do.
      if (inner.isStringLiteralExpr()
          && cast.getTypeAsString().equals("CharSequence")
          && taker != null
          && taker.getDeclaringClass().getName().startsWith("java.")) {
        cast.replace(inner);
      } else if (inner.isStringLiteralExpr()
          && cast.getTypeAsString().equals("String")
          && cast.getParentNode().get() instanceof EnclosedExpr) {
        cast.getParentNode().get().replace(inner);
      }
    }
  }

  /** Runs once values stand in their places. */
  static void inferTypes(Body body) {
    for (Step step : body.steps) {
      if (step.variable() != null) {
        shorten(step.variable().getInitializer().get());
      }
    }
    for (Expression call : body.all(Expression.class)) {
      boolean isFree =
          call.containsData(Syntax.STATEMENT)
              ? !isOverloaded(call.getData(Syntax.STATEMENT))
              : call.isMethodCallExpr()
                  && call.asMethodCallExpr().getNameAsString().matches("thenReturn|asList");
      if (isFree) {
        new ArrayList<>(Syntax.argumentsOf(call)).forEach(Casts::shorten);
      }
    }
  }

  private static void shorten(Expression value) {
    if (value.isObjectCreationExpr()
        && value.asObjectCreationExpr().getType().getTypeArguments().isPresent()) {
      value.asObjectCreationExpr().getType().setDiamondOperator();
    }
    Executable maker = Syntax.calleeOf(value);
    if (maker != null && value.isMethodCallExpr() && maker.getParameterCount() == 1) {
      Class<?> type = maker.getParameterTypes()[0];
      Expression inner = value.asMethodCallExpr().getArgument(0);
      if (type.isPrimitive()
          && boxed(type) == maker.getDeclaringClass()
          && value.asMethodCallExpr().getNameAsString().equals("valueOf")
          && Syntax.isLiteral(inner)
          && value.getData(Syntax.STATEMENT).getParameterReferences().get(0).getVariableClass()
              == type) {
        value.replace(inner);
      }
    }
  }

  private static void dropFromArguments(Expression call) {
    EntityWithParametersStatement statement = call.getData(Syntax.STATEMENT);
    Executable callee = Syntax.calleeOf(call);
    NodeList<Expression> arguments = Syntax.argumentsOf(call);
    if (arguments.size() != callee.getParameterCount()) {
      return;
    }
    for (int i = 0; i < arguments.size(); i++) {
      VariableReference given = statement.getParameterReferences().get(i);
      Class<?> wanted = callee.getParameterTypes()[i];
      Expression argument = arguments.get(i);
      boolean isNeedless =
          isNull(given)
              ? !wanted.isPrimitive() && !(callee.isVarArgs() && i == arguments.size() - 1)
              : boxed(wanted).isAssignableFrom(boxed(given.getVariableClass()))
                  && (given.getVariableClass().getTypeParameters().length == 0
                      || argument.toString().matches("\\([^()]*<.*"))
                  && !argument.toString().matches("\\((byte|short|Byte|Short)\\).*");
      if (isNeedless && argument.isCastExpr()) {
        Expression inner = argument.asCastExpr().getExpression();
        arguments.set(i, inner.isEnclosedExpr() ? inner.asEnclosedExpr().getInner() : inner);
      }
    }
  }

  private static void simplifyCheck(MethodCallExpr check, Body body) {
    Expression first = check.getArguments().isEmpty() ? null : check.getArgument(0);
    if (check.getNameAsString().equals("assertEquals")) {
      Step actual = body.declarationOf(check.getArgument(1));
      if (first.isCastExpr() && actual != null && actual.variable().getType().isPrimitiveType()) {
        check.setArgument(0, first.asCastExpr().getExpression());
      }
    } else if (check.getNameAsString().matches("assert(True|False)")
        && first.toString().matches("\\w+\\.equals\\(\\(Object\\) \\w+\\)")) {
      Expression one = first.asMethodCallExpr().getScope().get();
      Expression other = Syntax.bare(first.asMethodCallExpr().getArgument(0));
      Step declared = body.declarationOf(one);
      if (declared != null && !declared.variable().getTypeAsString().matches(BOXES)) {
        check.setName(
            check.getNameAsString().endsWith("True") ? "assertEquals" : "assertNotEquals");
        check.setArguments(new NodeList<>(one, other));
      }
    }
  }

  /** Whether another method or constructor might take the arguments if they had no casts. */
  private static boolean hasRival(EntityWithParametersStatement call) {
    List<VariableReference> given = call.getParameterReferences();
    return othersOf(call).stream()
        .anyMatch(
            other ->
                other.isVarArgs()
                    || IntStream.range(0, given.size())
                        .allMatch(i -> mayTake(other.getParameterTypes()[i], given.get(i))));
  }

  private static boolean isOverloaded(EntityWithParametersStatement call) {
    return !othersOf(call).isEmpty();
  }

  private static List<Executable> othersOf(EntityWithParametersStatement call) {
    Executable callee = Guards.calleeOf(call);
    List<Executable> all = new ArrayList<>();
    if (callee instanceof Method) {
      VariableReference receiver = ((MethodStatement) call).getCallee();
      Class<?> owner = receiver == null ? callee.getDeclaringClass() : receiver.getVariableClass();
      all.addAll(Arrays.asList(owner.getMethods()));
      for (Class<?> type = owner; type != null; type = type.getSuperclass()) {
        all.addAll(Arrays.asList(type.getDeclaredMethods()));
      }
    } else {
      all.addAll(Arrays.asList(callee.getDeclaringClass().getDeclaredConstructors()));
    }
    all.removeIf(
        other ->
            !other.getName().equals(callee.getName())
                || other.isSynthetic()
                || Arrays.equals(other.getParameterTypes(), callee.getParameterTypes())
                || (other.getParameterCount() != callee.getParameterCount() && !other.isVarArgs()));
    return all;
  }

  private static boolean mayTake(Class<?> parameter, VariableReference given) {
    if (isNull(given)) {
      return !parameter.isPrimitive();
    }
    Class<?> type = boxed(given.getVariableClass());
    return boxed(parameter).isAssignableFrom(type)
        || (parameter.isPrimitive() && type.getSimpleName().matches(BOXES));
  }

  private static boolean isNull(VariableReference variable) {
    return variable instanceof ConstantValue && ((ConstantValue) variable).getValue() == null;
  }

  private static boolean isReceiver(Expression value) {
    Object parent = value.getParentNode().get();
    return parent instanceof MethodCallExpr
        && ((MethodCallExpr) parent).getScope().orElse(null) == value;
  }

  /** Without its brackets, a negative number there would be subtracted from the class. */
  private static boolean isCastToClass(Expression value) {
    Object parent = value.getParentNode().get();
    return parent instanceof CastExpr && !((CastExpr) parent).getType().isPrimitiveType();
  }

  private static Class<?> boxed(Class<?> type) {
    return MethodType.methodType(type).wrap().returnType();
  }
}
