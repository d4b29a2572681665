package hmx.suites.write;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.type.Type;
import hmx.fixes.Project;
import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** Names each variable for what it is passed as, or else for what it is. */
final class VariableNames {
  private final Body body;
  private final Set<String> taken;

  private VariableNames(Body body, Collection<String> reserved) {
    this.body = body;
    taken = new HashSet<>(reserved);
    taken.addAll(Arrays.asList("e", "thrown", Folder.NAME));
    // A variable would hide the package in a full name.
    body.all(FieldAccessExpr.class).forEach(each -> taken.add(each.toString().split("\\.")[0]));
  }

  static void apply(Body body, Collection<String> reserved) {
    VariableNames names = new VariableNames(body, reserved);
    Map<VariableDeclarator, List<NameExpr>> uses = new IdentityHashMap<>();
    List<Step> declaring = new ArrayList<>(body.steps);
    declaring.removeIf(step -> step.variable() == null);
    declaring.forEach(
        step -> uses.put(step.variable(), body.usesOf(step.variable().getNameAsString())));
    for (Step step : declaring) {
      String name = names.choose(step, uses.get(step.variable()));
      step.variable().setName(name);
      uses.get(step.variable()).forEach(use -> use.setName(name));
    }
  }

  private String choose(Step step, List<NameExpr> uses) {
    String byType = ofType(step.variable().getType());
    Executable maker = Syntax.calleeOf(step.value());
    boolean isOfProject =
        step.isMock()
            || (maker != null
                && Project.owns(
                    step.value().getData(Syntax.STATEMENT).getReturnValue().getVariableClass()));
    List<String> wishes = new ArrayList<>();
    if (isOfProject && !step.isMock()) {
      wishes.add(byType);
    }
    uses.forEach(use -> wishes.add(roleOf(use)));
    if (step == body.act && isOfProject) {
      wishes.add(byType);
    }
    if (maker != null
        && maker.getName().matches("get[A-Z]\\w*")
        && !maker.getName().equals("getInstance")) {
      wishes.add(Words.lowerFirst(Words.property(maker.getName())));
    }
    if (step == body.act && !step.value().isObjectCreationExpr()) {
      wishes.add("result");
    }
    wishes.add(byType);
    wishes.add("other" + Words.camel(byType));
    for (int number = 3; wishes.stream().noneMatch(this::isFree); number++) {
      wishes.add(byType + number);
    }
    String name = wishes.stream().filter(this::isFree).findFirst().get();
    taken.add(name);
    return name;
  }

  private boolean isFree(String name) {
    return SourceVersion.isName(name) && !taken.contains(name);
  }

  private static String roleOf(Node use) {
    Node parent = use.getParentNode().get();
    if (parent instanceof CastExpr) {
      return roleOf(parent);
    }
    Executable callee = Syntax.calleeOf(parent);
    return callee != null
            && Syntax.argumentsOf(parent).size() == callee.getParameterCount()
            && Syntax.placeOf(use) >= 0
        ? Roles.of(callee, Syntax.placeOf(use))
        : "";
  }

  static String ofType(Type type) {
    if (type.isArrayType()) {
      String element = ofType(type.getElementType());
      return type.asString().matches("(byte|char)\\[]")
          ? type.getElementType() + "s"
          : element + (element.matches(".*(s|x|y|ch|sh)") ? "Array" : "s");
    }
    String name =
        type.isPrimitiveType() ? type.asString() : type.asClassOrInterfaceType().getNameAsString();
    if (name.equals("ArgumentCaptor")) {
      return ofType(type.asClassOrInterfaceType().getTypeArguments().get().get(0)) + "Captor";
    }
    String plain =
        name.replaceFirst("(?i)^(byte|short|int|integer|long|float|double)$", "number")
            .replaceFirst("(?i)^boolean$", "flag")
            .replaceFirst("^char$", "character")
            .replaceFirst("^String$", "text")
            .replaceFirst("^Class$", "type")
            .replaceFirst("^(?:Array|Linked|Hash|LinkedHash|Tree)(List|Set|Map)$", "$1")
            .replaceFirst("^Mock(?=[A-Z])", "");
    String camel = Words.lowerFirst(Words.camel(plain));
    return SourceVersion.isName(camel) ? camel : "the" + Words.camel(plain);
  }
}
