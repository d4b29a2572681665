package hmx.suites.write;

import com.github.javaparser.ast.body.VariableDeclarator;
import hmx.suites.plain.Frameworks;
import java.util.ArrayList;
import java.util.List;

/** Prints a test's steps, with its arranging, its act and its checks apart. */
final class Layout {
  private final Body body;
  private final Frameworks plain;
  private final String indent;
  private final List<Line> lines = new ArrayList<>();

  private Layout(Body body, Frameworks plain, String indent) {
    this.body = body;
    this.plain = plain;
    this.indent = indent;
  }

  /** Takes null for the frameworks of a suite in the host's format. */
  static List<Line> of(Body body, Frameworks plain, String indent) {
    Layout layout = new Layout(body, plain, indent);
    int act = body.steps.indexOf(body.act);
    for (int i = 0; i < body.steps.size(); i++) {
      Step step = body.steps.get(i);
      if (step.isInCatch) {
        continue;
      } else if (!layout.lines.isEmpty() && (i == act || body.steps.get(i - 1) == body.act)) {
        layout.lines.add(new Line(""));
      }
      if (step == body.act && body.thrown != null) {
        layout.addThrowing();
      } else if (step == body.act && body.checksNothing() && layout.saysItReturns()) {
        layout.add("assertDoesNotThrow(() -> " + codeOf(step).replaceFirst(";$", ");"), step);
      } else {
        layout.add(codeOf(step), step);
      }
    }
    return layout.lines;
  }

  private boolean saysItReturns() {
    return plain != null
        && plain.isJunit5
        && body.act.variable() == null
        && !body.isCautious(Manner.Caution.STATEMENTS);
  }

  private void addThrowing() {
    List<Step> checks = new ArrayList<>(body.steps);
    checks.removeIf(step -> !step.isInCatch);
    Step act = body.act;
    if (plain != null && plain.hasAssertThrows && !body.isCautious(Manner.Caution.STATEMENTS)) {
      String result = checks.isEmpty() ? "" : body.thrown + " e = ";
      add(
          result
              + "assertThrows("
              + body.thrown
              + ".class, () -> "
              + codeOf(act).replaceFirst(";$", ");"),
          act);
      checks.forEach(check -> add(codeOf(check), check));
      return;
    }
    add("try {", act);
    lines.addAll(Line.wrapped(indent + "  ", codeOf(act), act.origin));
    if (body.mustThrow || plain != null) {
      add("  fail(\"Expecting exception: " + body.thrown + "\");", act);
    }
    add("} catch (" + body.thrown + " e) {", act);
    checks.forEach(check -> lines.addAll(Line.wrapped(indent + "  ", codeOf(check), check.origin)));
    if (checks.isEmpty()) {
      add("  // As expected.", act);
    }
    add("}", act);
  }

  private void add(String code, Step step) {
    String text = code.replaceFirst("^ +", "");
    lines.addAll(
        Line.wrapped(indent + code.substring(0, code.length() - text.length()), text, step.origin));
  }

  private static String codeOf(Step step) {
    VariableDeclarator variable = step.variable();
    if (variable != null
        && variable.getInitializer().get().isArrayCreationExpr()
        && step.value().asArrayCreationExpr().createdType().equals(variable.getType())) {
      step.value().asArrayCreationExpr().getInitializer().ifPresent(variable::setInitializer);
    }
    return step.code.toString().replaceAll("(" + Line.QUOTED + ")|(?<=\\{) | (?=})", "$1");
  }
}
