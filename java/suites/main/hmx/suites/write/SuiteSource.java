package hmx.suites.write;

import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import hmx.shim.options.Parameters;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.evosuite.testcase.statements.Statement;
import org.evosuite.testcase.variable.FieldReference;
import org.evosuite.testcase.variable.VariableReference;

/** Takes one of the host's files through the passes, and prints it in the host's format. */
public final class SuiteSource {
  private static final String INDENT = "    ";

  final List<String> lines;
  final Dialect dialect;
  final Imports imports;

  /** In the host's order. */
  final List<Body> bodies;

  private SuiteSource(List<String> lines, List<HostsTest> tests, Dialect dialect) {
    this.lines = lines;
    this.dialect = dialect;
    imports = new Imports(lines.subList(0, tests.get(0).start));
    bodies = tests.stream().map(test -> new Body(test, lines)).collect(Collectors.toList());
  }

  /** Gives the tests their new names too. */
  public static List<Line> rewrite(List<String> lines, List<HostsTest> tests, Dialect dialect) {
    if (tests.isEmpty() || dialect.isHosts()) {
      return asTheyAre(lines, 0, lines.size());
    }
    SuiteSource source = new SuiteSource(lines, tests, dialect);
    return dialect.plain == null ? source.inHostsFormat() : new PlainSource(source).write();
  }

  /** Returns them in their new order. */
  List<Body> tidy(Collection<String> fields) {
    for (Body body : bodies) {
      if (Parameters.tidy) {
        body.attempt(() -> tidy(body));
        body.attempt(() -> VariableNames.apply(body, fields));
      }
    }
    return dialect.namesTests ? TestNames.apply(bodies) : bodies;
  }

  List<Line> statementsOf(Body body) {
    List<Line> laidOut = new ArrayList<>();
    body.attempt(() -> laidOut.addAll(Layout.of(body, dialect.plain, INDENT)));
    return body.isUnderstood ? laidOut : asTheyAre(lines, body.source.start + 1, body.source.end);
  }

  /** From the last test to the end of the file. */
  List<Line> footer() {
    return asTheyAre(lines, bodies.get(bodies.size() - 1).source.end + 1, lines.size());
  }

  private void tidy(Body body) {
    Casts.dropNoise(body);
    Thrown.narrow(body, imports, dialect.plain != null && dialect.plain.hasAssertThrows);
    boolean trustsTypes = !body.isCautious(Manner.Caution.TYPES);
    if (trustsTypes) {
      Casts.dropFrom(body);
      nameOwners(body);
    }
    if (!body.isCautious(Manner.Caution.STATEMENTS)) {
      Containers.fill(body, imports, dialect.infersTypes && trustsTypes);
      Inlining.apply(body, dialect.infersTypes && trustsTypes);
    }
    body.putResultFirst();
    if (trustsTypes) {
      Stubs.type(body);
      body.all(ClassOrInterfaceType.class).forEach(this::shorten);
    }
    if (trustsTypes && dialect.infersTypes) {
      Casts.inferTypes(body);
    }
  }

  /** The host may reach a static field through an object. */
  private void nameOwners(Body body) {
    Map<String, Class<?>> owners = new HashMap<>();
    for (Statement statement : body.source.test) {
      for (VariableReference each : statement.getVariableReferences()) {
        if (each instanceof FieldReference && ((FieldReference) each).getField().isStatic()) {
          Field field = ((FieldReference) each).getField().getField();
          owners.put(field.getName(), field.getDeclaringClass());
        }
      }
    }
    for (FieldAccessExpr access : body.all(FieldAccessExpr.class)) {
      if (owners.containsKey(access.getNameAsString())
          && body.declarationOf(access.getScope()) != null) {
        access.setScope(new NameExpr(imports.use(owners.get(access.getNameAsString()))));
      }
    }
  }

  /** The host spells out the classes in a stub's matchers. */
  private void shorten(ClassOrInterfaceType type) {
    String full = type.getNameWithScope();
    if (full.matches("([a-z]\\w*\\.)+[A-Z]\\w*") && !imports.use(full).equals(full)) {
      type.removeScope();
    }
  }

  private List<Line> inHostsFormat() {
    List<Line> members = new ArrayList<>();
    for (Body body : tidy(Collections.emptySet())) {
      HostsTest test = body.source;
      members.addAll(asTheyAre(lines, topOf(test), test.start));
      members.add(new Line("  public void " + test.name + "() throws Throwable {", test.start));
      members.addAll(statementsOf(body));
      members.add(new Line("  }", test.end));
    }
    members.addAll(footer());
    List<Line> header = asTheyAre(lines, 0, topOf(bodies.get(0).source));
    int first = 0;
    while (!Imports.LINE.matcher(header.get(first).text).matches()) {
      first++;
    }
    header.removeIf(line -> Imports.LINE.matcher(line.text).matches());
    header.addAll(members);
    header.addAll(
        first,
        imports.linesFor(Imports.wordsIn(header)).stream()
            .map(Line::new)
            .collect(Collectors.toList()));
    return header;
  }

  /** The line after the code above, so that it keeps its annotations and comments. */
  private int topOf(HostsTest test) {
    int top = test.start;
    while (!lines.get(top - 1).matches("(?!\\s*(\\*|//)).*[{};]\\s*")) {
      top--;
    }
    return top;
  }

  private static List<Line> asTheyAre(List<String> lines, int start, int end) {
    List<Line> kept = new ArrayList<>();
    for (int i = start; i < end; i++) {
      kept.add(new Line(lines.get(i), i));
    }
    return kept;
  }
}
