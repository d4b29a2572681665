package hmx.suites.write;

import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import hmx.suites.plain.Frameworks;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts the JDK's and Mockito's own classes in the place of the host's. Any other then fails. */
final class StandIns {
  private static final Pattern MOCK =
      Pattern.compile("org\\.evosuite\\.runtime\\.mock\\.(javax?\\..*\\.)Mock(\\w+)");

  private static final String SCRIPTED_MILLIS = "1392409281320L";

  private final Imports imports;

  /** By the simple names of the host's. */
  private final Map<String, String> realNames = new HashMap<>();

  StandIns(Imports imports) {
    this.imports = imports;
    Map<String, String> hosts = new HashMap<>(imports.classes);
    hosts.values().removeIf(full -> !full.startsWith("org.evosuite."));
    imports.classes.keySet().removeAll(hosts.keySet());
    hosts.forEach(
        (simple, full) -> {
          Matcher mock = MOCK.matcher(full);
          if (mock.matches()) {
            realNames.put(simple, mock.group(1) + mock.group(2));
          } else if (full.startsWith(Frameworks.SHADED)) {
            realNames.put(simple, full.substring(Frameworks.SHADED.length()));
          }
        });
    realNames.put("EvoSuiteFile", "java.io.File");
  }

  void replaceIn(Body body) {
    for (Step step : body.steps) {
      if (step.isMock()) {
        step.value()
            .asMethodCallExpr()
            .getArguments()
            .removeIf(each -> each.toString().contains("ViolatedAssumption"));
      }
    }
    body.steps.removeIf(step -> step.firstCall().equals("verifyException"));
    body.all(ObjectCreationExpr.class).forEach(StandIns::fixChance);
    body.all(MethodCallExpr.class).forEach(call -> replaceCall(call, body));
    for (ClassOrInterfaceType type : body.all(ClassOrInterfaceType.class)) {
      if (realNames.containsKey(type.getNameAsString())) {
        type.removeScope().setName(imports.use(realNames.get(type.getNameAsString())));
      }
    }
    for (NameExpr name : body.all(NameExpr.class)) {
      if (realNames.containsKey(name.getNameAsString())) {
        name.setName(imports.use(realNames.get(name.getNameAsString())));
      }
    }
  }

  /** The search had one instant and one sequence. */
  private static void fixChance(ObjectCreationExpr made) {
    String type = made.getType().getNameAsString();
    if (made.getArguments().isEmpty() && type.matches("Mock(Date|Random)")) {
      made.addArgument(Syntax.expression(type.endsWith("Date") ? SCRIPTED_MILLIS : "0L"));
    }
  }

  /** The host has static methods for the constructors and methods of a final class. */
  private void replaceCall(MethodCallExpr call, Body body) {
    String scope = call.getScope().map(Expression::toString).orElse("");
    if (scope.startsWith(Frameworks.SHADED)) {
      call.setScope(new NameExpr(imports.use(scope.substring(Frameworks.SHADED.length()))));
    }
    Executable callee = Syntax.calleeOf(call);
    if (callee == null || !realNames.containsKey(scope)) {
      return;
    }
    NodeList<Expression> arguments = call.getArguments();
    if (scope.equals("Mock" + callee.getName())) {
      Expression made =
          new ObjectCreationExpr(null, new ClassOrInterfaceType(null, scope), arguments);
      body.subject = body.subject == call ? null : body.subject;
      call.replace(made);
    } else if (!arguments.isEmpty()
        && arguments.get(0).isNameExpr()
        && isOfInstance(callee, realNames.get(scope))) {
      call.setScope(arguments.remove(0));
    }
  }

  private static boolean isOfInstance(Executable standIn, String real) {
    Class<?>[] types = standIn.getParameterTypes();
    try {
      return types[0].getName().equals(real)
          && !Modifier.isStatic(
              types[0]
                  .getMethod(standIn.getName(), Arrays.copyOfRange(types, 1, types.length))
                  .getModifiers());
    } catch (NoSuchMethodException e) {
      return false;
    }
  }
}
