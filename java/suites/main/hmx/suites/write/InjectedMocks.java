package hmx.suites.write;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.type.Type;
import hmx.probes.objects.Injection;
import hmx.suites.plain.Frameworks;
import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.evosuite.Properties;

/** Has Mockito make the object under test and fill its injected fields, for all tests at once. */
final class InjectedMocks {
  /** The types of the mocks, by the names of the fields that they fill. */
  private final Map<String, String> mocks = new TreeMap<>();

  private Type subjectType;

  /** Rewrites the tests that can share such fields. */
  InjectedMocks(List<Body> bodies) {
    List<Body> fit =
        bodies.stream().filter(body -> subjectOf(body) != null).collect(Collectors.toList());
    for (Body body : fit) {
      mockInjectionsOf(body)
          .forEach(
              (field, step) ->
                  mocks.putIfAbsent(field, mockIn(step, body).variable().getTypeAsString()));
    }
    for (Body body : mocks.isEmpty() ? new ArrayList<Body>() : fit) {
      // A test that throws may do so for a field that it leaves null.
      if (body.thrown == null
          || !body.thrown.equals("NullPointerException")
          || mockInjectionsOf(body).keySet().equals(mocks.keySet())) {
        share(body);
      }
    }
  }

  Set<String> names() {
    Set<String> names = new TreeSet<>(mocks.keySet());
    if (subjectType != null) {
      names.add(subjectName());
    }
    return names;
  }

  List<String> fields(Imports imports, Frameworks frameworks) {
    List<String> lines = new ArrayList<>();
    if (subjectType == null) {
      return lines;
    }
    mocks.forEach(
        (name, type) ->
            lines.add(
                String.format(
                    "  @%s private %s %s;", imports.use("org.mockito.Mock"), type, name)));
    // Given an object, Mockito calls no other constructor.
    lines.add(
        String.format(
            "  @%s private %s %s = new %2$s();",
            imports.use("org.mockito.InjectMocks"), subjectType, subjectName()));
    lines.add("");
    lines.add(
        "  @"
            + imports.use(
                frameworks.isJunit5 ? "org.junit.jupiter.api.BeforeEach" : "org.junit.Before"));
    lines.add("  " + frameworks.visibility() + "void setUp() {");
    lines.add(
        "    "
            + imports.use("org.mockito.MockitoAnnotations")
            + (frameworks.opensMocks ? ".openMocks" : ".initMocks")
            + "(this);");
    lines.add("  }");
    return lines;
  }

  private void share(Body body) {
    Step subject = subjectOf(body);
    subjectType = subject.variable().getType();
    mockInjectionsOf(body)
        .forEach(
            (field, step) -> {
              Step mock = mockIn(step, body);
              if (mock.variable().getTypeAsString().equals(mocks.get(field))) {
                body.steps.remove(step);
                makeField(mock, field, body);
              }
            });
    makeField(subject, subjectName(), body);
  }

  private String subjectName() {
    String name = VariableNames.ofType(subjectType);
    return mocks.containsKey(name) ? "subject" : name;
  }

  private static void makeField(Step declaration, String name, Body body) {
    body.usesOf(declaration.variable().getNameAsString()).forEach(use -> use.setName(name));
    body.steps.remove(declaration);
  }

  /** The declaration of its only object of the class under test, if that takes no arguments. */
  private static Step subjectOf(Body body) {
    List<Step> made = new ArrayList<>(body.steps);
    made.removeIf(
        step -> {
          Executable maker = Syntax.calleeOf(step.value());
          return maker == null || !maker.getName().equals(Properties.TARGET_CLASS);
        });
    return made.size() == 1
            && body.isUnderstood
            && !body.isCautious(Manner.Caution.STATEMENTS)
            && made.get(0).variable() != null
            && made.get(0) != body.act
            && !body.act.firstCall().equals("inject")
            && Syntax.argumentsOf(made.get(0).value()).isEmpty()
        ? made.get(0)
        : null;
  }

  /** By field, where a mock fills that field alone, and nothing else does. */
  private static Map<String, Step> mockInjectionsOf(Body body) {
    Map<String, Step> byField = new TreeMap<>();
    List<Step> all = new ArrayList<>(body.steps);
    all.removeIf(
        step -> !step.firstCall().equals("inject") || Syntax.calleeOf(step.value()) == null);
    for (Step step : all) {
      Executable setter = Syntax.calleeOf(step.value());
      Step mock = mockIn(step, body);
      if (mock != null
          && mock.isMock()
          && mock.value().asMethodCallExpr().getArguments().size() == 1
          && body.declarationOf(((MethodCallExpr) step.value()).getArgument(0)) == subjectOf(body)
          && all.stream()
              .noneMatch(
                  other ->
                      other != step
                          && (mockIn(other, body) == mock
                              || Syntax.calleeOf(other.value()).equals(setter)))) {
        byField.put(setter.getName().substring(Injection.SETTER.length()), step);
      }
    }
    return byField;
  }

  private static Step mockIn(Step injection, Body body) {
    Expression value = injection.value().asMethodCallExpr().getArgument(2);
    return body.declarationOf(value);
  }
}
