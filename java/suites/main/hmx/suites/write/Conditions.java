package hmx.suites.write;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import hmx.fixes.Project;
import hmx.probes.objects.Injection;
import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What could set a test apart from others of its method, as in {@code WhenNameIsNull}. */
final class Conditions {
  private static final String ALPHABET = "abcdefghijklmnopqrstuvwxyz";

  private final Body body;
  private final Set<String> roles = new LinkedHashSet<>();
  private final Set<String> found = new LinkedHashSet<>();

  private Conditions(Body body) {
    this.body = body;
    for (Expression call : body.all(Expression.class)) {
      Executable callee = Syntax.calleeOf(call);
      for (int i = 0; callee != null && i < callee.getParameterCount(); i++) {
        roles.add(Words.camel(Roles.of(callee, i)));
      }
    }
    roles.remove("");
  }

  /** Those of the call under test. */
  static List<String> ofArguments(Body body) {
    Conditions conditions = new Conditions(body);
    if (body.subject != null) {
      conditions.addArguments(body.subject);
    }
    return new ArrayList<>(conditions.found);
  }

  /** Those, and then the others from the last back. */
  static List<String> of(Body body) {
    Conditions conditions = new Conditions(body);
    conditions.found.addAll(ofArguments(body));
    List<Expression> all = body.all(Expression.class);
    Collections.reverse(all);
    all.forEach(conditions::addCall);
    return new ArrayList<>(conditions.found);
  }

  private void addCall(Expression call) {
    Executable callee = Syntax.calleeOf(call);
    if (callee != null && call != body.subject) {
      addArguments(call);
      if (call.isMethodCallExpr()
          && Project.owns(callee.getDeclaringClass())
          && !callee.getName().startsWith(Injection.SETTER)
          && body.declarationOf(call.asMethodCallExpr().getScope().get()) != null) {
        found.add("After" + Words.camel(callee.getName()));
      }
    } else if (call.isMethodCallExpr()
        && call.asMethodCallExpr().getNameAsString().equals("thenReturn")) {
      MethodCallExpr stub = call.asMethodCallExpr();
      Expression stubbed = stub.getScope().get().asMethodCallExpr().getArgument(0);
      add(Words.property(stubbed.asMethodCallExpr().getNameAsString()), stub.getArgument(0));
    }
  }

  private void addArguments(Expression call) {
    Executable callee = Syntax.calleeOf(call);
    List<Expression> arguments = Syntax.argumentsOf(call);
    for (int i = 0; i < arguments.size() && arguments.size() == callee.getParameterCount(); i++) {
      String role = Roles.of(callee, i);
      Class<?> type = callee.getParameterTypes()[i];
      String byType =
          type.isPrimitive() || type == Object.class
              ? "Value"
              : CharSequence.class.isAssignableFrom(type)
                  ? "Text"
                  : type.getSimpleName().replace("[]", "Array");
      // Elsewhere a null is as often just what the test could do without.
      boolean isIdle =
          call != body.subject
              && Syntax.bare(arguments.get(i)).isNullLiteralExpr()
              && !"NullPointerException".equals(body.thrown);
      if (!isIdle && (Project.owns(callee.getDeclaringClass()) || type == String.class)) {
        add(Words.camel(role.isEmpty() ? byType : role), arguments.get(i));
      }
    }
  }

  private void add(String subject, Expression given) {
    Step declared = body.declarationOf(Syntax.bare(given));
    boolean isAsMade =
        declared != null && body.usesOf(declared.variable().getNameAsString()).size() == 1;
    Expression value = isAsMade ? declared.value() : Syntax.bare(given);
    String word = Outcome.describe(value);
    if (isMadeUp(word)) {
      return;
    } else if (!word.isEmpty()) {
      found.add("When" + subject + "Is" + word);
    } else if (value.isStringLiteralExpr() || value.isCharLiteralExpr()) {
      String text =
          value.isCharLiteralExpr()
              ? String.valueOf(value.asCharLiteralExpr().asChar())
              : value.asStringLiteralExpr().asString();
      String verb = text.length() == 1 ? "Is" : "Has";
      text.chars()
          .mapToObj(Conditions::nameOf)
          .filter(name -> !name.isEmpty())
          .forEach(name -> found.add("When" + subject + verb + name));
    }
  }

  /** A value that shrinking chose, since any would do, says nothing. */
  private boolean isMadeUp(String word) {
    return word.matches("[2-9]")
        || roles.contains(word.replaceFirst("\\d$", ""))
        || (!word.isEmpty() && ALPHABET.contains(word.toLowerCase(Locale.ROOT)));
  }

  /** Unicode's, without the words that people leave out. */
  private static String nameOf(int character) {
    if (character > '~') {
      return "NonAscii";
    } else if (Character.isLetterOrDigit(character)) {
      return Character.isDigit(character)
          ? "Digit"
          : Character.isUpperCase(character) ? "Capital" : "";
    } else if (character < ' ') {
      return character == '\t'
          ? "Tab"
          : character == '\n' || character == '\r' ? "LineBreak" : "Control";
    }
    return Words.camel(
        Character.getName(character)
            .replace("REVERSE SOLIDUS", "BACKSLASH")
            .replace("SOLIDUS", "SLASH")
            .replace("FULL STOP", "DOT")
            .replace("LOW LINE", "UNDERSCORE")
            .replace("NUMBER SIGN", "HASH")
            .replace("COMMERCIAL AT", "AT")
            .replace("QUOTATION MARK", "QUOTE")
            .replace("SQUARE BRACKET", "BRACKET")
            .replace("CURLY BRACKET", "BRACE")
            .replaceAll("HYPHEN-| SIGN| ACCENT", ""));
  }
}
