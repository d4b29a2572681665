package hmx.suites.write;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import hmx.suites.facts.Meant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Says in a few words what a test shows to happen. */
final class Outcome {
  private static final int MOST_WORDS = 5;
  private static final String FILLERS = "a|an|the|\\d+";
  private static final String DANGLING = "and|or|of|to|in|at|for|is|be|was|but|with|must|not";

  /** A short word, or a few that are joined as in a path or a charset's name. */
  private static final Pattern TELLING_TEXT =
      Pattern.compile(
          "\"([A-Za-z][A-Za-z\\d ]{1,19}|(?=.{6,33}$)[A-Za-z]{2,}([-_./:]+[A-Za-z\\d]{2,})+)\"");

  private Outcome() {}

  static String of(Body body) {
    if (body.thrown != null) {
      return ofException(body);
    } else if (body.checksNothing()) {
      return "doesNotThrow";
    }
    List<Step> checks =
        new ArrayList<>(body.steps.subList(body.steps.indexOf(body.act), body.steps.size()));
    checks.removeIf(step -> !step.isCheck());
    String effect = "";
    for (Step check : checks) {
      String verified = ofVerification(check, body);
      if (!verified.isEmpty()) {
        return verified;
      }
    }
    for (Step check : checks) {
      String result = ofResult(check.value().asMethodCallExpr(), body);
      if (!result.isEmpty()) {
        return "returns" + result;
      }
      effect = effect.isEmpty() ? ofState(check.value().asMethodCallExpr(), body) : effect;
    }
    if (body.act.variable() != null && !body.act.value().isObjectCreationExpr()) {
      return "returns" + Words.camel(VariableNames.ofType(body.act.variable().getType()));
    }
    return effect.isEmpty() ? "succeeds" : effect;
  }

  /** A value as part of a name, or nothing if it has no short one. */
  static String describe(Expression expression) {
    Expression value = Syntax.bare(expression);
    String text = value.toString();
    if (value.isStringLiteralExpr()) {
      return text.equals("\"\"")
          ? "Empty"
          : TELLING_TEXT.matcher(text).matches() ? Words.camel(text) : "";
    } else if (text.matches("-?0(\\.0)?[LF]?")) {
      return "Zero";
    } else if (text.matches("-1(\\.0)?[LF]?")) {
      return "MinusOne";
    } else if (value.isUnaryExpr()) {
      return "Negative";
    } else if (text.matches("\\d{1,4}(\\.0)?[LF]?")) {
      return text.replaceFirst("\\D.*", "");
    } else if (text.matches("null|true|false")) {
      return Words.camel(text);
    } else if (value.isFieldAccessExpr()) {
      return Words.camel(value.asFieldAccessExpr().getNameAsString()).replace("NaN", "Nan");
    }
    return text.matches("Optional\\.empty\\(\\)|new \\w+(List|Set|Map)(<.*>)?\\(\\)|new \\w+\\[0]")
        ? "Empty"
        : "";
  }

  private static String ofException(Body body) {
    for (Step step : body.steps) {
      if (step.isInCatch && step.firstCall().equals("assertEquals")) {
        String message = step.value().asMethodCallExpr().getArgument(0).toString();
        // What follows a colon or a quote is the test's own data.
        List<String> words =
            Words.in(message.substring(1).replaceFirst("[:.,;'\"(\\[<\\\\].*", ""));
        words.removeIf(word -> word.matches(FILLERS));
        words = words.subList(0, Math.min(words.size(), MOST_WORDS));
        while (!words.isEmpty() && words.get(words.size() - 1).matches(DANGLING)) {
          words = words.subList(0, words.size() - 1);
        }
        if (words.size() > 1) {
          boolean isState = words.contains("is") || words.get(0).matches("no|too");
          return "throws" + (isState ? "When" : "") + Words.joined(words);
        }
      }
    }
    return "throws" + nameOfThrown(body);
  }

  static String nameOfThrown(Body body) {
    return Words.camel(body.thrown.replaceFirst(".*\\.", "").replaceFirst("(?<=.)Exception$", ""));
  }

  private static String ofVerification(Step check, Body body) {
    if (!check.firstCall().equals("verify") || check.code.toString().contains("never()")) {
      return "";
    }
    MethodCallExpr call = check.value().asMethodCallExpr();
    List<String> words = Words.in(call.getNameAsString());
    String mock = call.getScope().get().asMethodCallExpr().getArgument(0).toString();
    if (words.isEmpty() || words.get(0).matches("accept|run|apply|on|call")) {
      return "calls" + Words.camel(mock);
    }
    String verb =
        words.remove(0).replaceFirst("(?<=[^aeiou])y$", "ie").replaceFirst("(s|x|ch|sh)$", "$1e");
    Step passed =
        call.getArguments().size() == 1
            ? body.declarationOf(
                new NameExpr(call.getArgument(0).toString().replace(".capture()", "")))
            : null;
    String object =
        passed == null
            ? ""
            : Words.camel(VariableNames.ofType(passed.variable().getType()).replace("Captor", ""));
    return verb + "s" + (words.isEmpty() ? object : Words.joined(words));
  }

  private static String ofResult(MethodCallExpr check, Body body) {
    Expression actual = actualIn(check);
    if (actual == null) {
      return "";
    }
    boolean isResult =
        body.declarationOf(actual) == body.act || actual.containsData(Syntax.STATEMENT);
    String name = check.getNameAsString();
    if (isResult && name.matches("assert(True|False|Null)")) {
      return name.substring("assert".length());
    } else if (isResult && name.equals("assertSame")) {
      return Words.camel(check.getArgument(0).toString());
    } else if (isResult && name.equals("assertEquals")) {
      String value = describe(check.getArgument(0));
      boolean isText = check.getArgument(0).isStringLiteralExpr();
      return value.isEmpty() || (isText && value.length() < 3)
          ? (isText ? "Text" : "Value")
          : value;
    }
    String result = body.act.variable() == null ? "" : body.act.variable().getNameAsString();
    boolean isEmpty =
        check
            .toString()
            .matches(
                ("assertEquals\\(0,"
                     + " ~\\.(size\\(\\)|length)\\)|assertTrue\\(~\\.isEmpty\\(\\)\\)|assertFalse\\(~\\.isPresent\\(\\)\\)")
                    .replace("~", result));
    return isEmpty && !body.act.value().isObjectCreationExpr() ? "Empty" : isResult ? "Value" : "";
  }

  private static String ofState(MethodCallExpr check, Body body) {
    Expression actual = actualIn(check);
    if (actual == null || !(actual.isMethodCallExpr() || actual.isFieldAccessExpr())) {
      return check.toString().contains("never()")
          ? "doesNot" + Words.camel(check.getNameAsString())
          : "";
    }
    if (actual.isFieldAccessExpr() && actual.toString().matches("[A-Z][\\w.]*")) {
      return "";
    }
    String member =
        actual.isMethodCallExpr()
            ? actual.asMethodCallExpr().getNameAsString()
            : actual.asFieldAccessExpr().getNameAsString();
    String property = member.matches("toString|get|contains") ? "Contents" : Words.property(member);
    boolean sets = body.act.value().isObjectCreationExpr() || Meant.hasEffect(body.source.test);
    return (sets ? "sets" : "keeps") + property;
  }

  private static Expression actualIn(MethodCallExpr check) {
    return check.getNameAsString().startsWith("assert")
        ? Syntax.bare(check.getArgument(Math.min(1, check.getArguments().size() - 1)))
        : null;
  }
}
