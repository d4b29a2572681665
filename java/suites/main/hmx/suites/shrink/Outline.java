package hmx.suites.shrink;

import hmx.fixes.mocks.MockCalls;
import hmx.probes.guard.Guards;
import hmx.shim.bridge.RequestWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.fm.MethodDescriptor;
import org.evosuite.testcase.statements.FunctionalMockStatement;
import org.evosuite.testcase.statements.Statement;
import org.evosuite.testcase.variable.VariableReference;

/** A test as its lines and its literals, from which smaller versions are made. */
final class Outline {
  private final TestCase test;
  private final List<Line> lines = new ArrayList<>();

  /** The line of each variable. */
  private final Map<VariableReference, Integer> definitions = new IdentityHashMap<>();

  /** The line of each statement. */
  private final List<Integer> lineAt = new ArrayList<>();

  /** A statement, or a stub of the mock that it makes. */
  private static final class Line {
    int position;

    /** Null for a statement. */
    MethodDescriptor stub;

    /** The earlier lines whose variables it names. */
    final Set<Integer> uses = new TreeSet<>();

    /** Of those, any that could take its place. */
    final List<Integer> standIns = new ArrayList<>();
  }

  Outline(TestCase original) {
    // A clone shares no constant between two places, and nor do its own clones.
    test = original.clone();
    test.clearCoveredGoals();
    for (Statement statement : test) {
      lineAt.add(lines.size());
      boolean isMock = statement instanceof FunctionalMockStatement;
      add(statement, isMock ? Collections.emptyList() : statement.getVariableReferences());
      if (!statement.isAssignmentStatement()) {
        definitions.put(statement.getReturnValue(), lines.size() - 1);
      }
      if (isMock) {
        addStubs((FunctionalMockStatement) statement);
      }
    }
  }

  TestCase whole() {
    return test.clone();
  }

  void write(RequestWriter out) {
    out.list(
        lines,
        line -> {
          out.numbers(line.uses);
          out.numbers(line.standIns);
        });
    out.list(Literal.allIn(test), literal -> literal.write(out, lineAt));
  }

  /** Takes the lines to drop, in order, and each literal's value as the library sends it. */
  TestCase version(int[] dropped, int[][] values) {
    TestCase version = test.clone();
    List<Literal> literals = Literal.allIn(version);
    for (int i = 0; i < values.length; i++) {
      literals.get(i).read(values[i]);
    }
    for (int i = dropped.length - 1; i >= 0; i--) {
      drop(lines.get(dropped[i]), version);
    }
    return version;
  }

  private void drop(Line line, TestCase version) {
    if (line.stub != null) {
      MockCalls.forget((FunctionalMockStatement) version.getStatement(line.position), line.stub);
      return;
    }
    if (!line.standIns.isEmpty()) {
      VariableReference other = version.getReturnValue(lines.get(line.standIns.get(0)).position);
      for (int later = line.position + 1; later < version.size(); later++) {
        version.getStatement(later).replace(version.getReturnValue(line.position), other);
      }
    }
    version.remove(line.position);
  }

  private void addStubs(FunctionalMockStatement mock) {
    for (MethodDescriptor stub : mock.getMockedMethods()) {
      List<VariableReference> named = new ArrayList<>(MockCalls.answers(mock, stub));
      if (!named.isEmpty()) {
        named.add(mock.getReturnValue());
        add(mock, named).stub = stub;
      }
    }
  }

  private Line add(Statement statement, Collection<VariableReference> named) {
    Line line = new Line();
    line.position = lineAt.size() - 1;
    for (VariableReference operand : named) {
      for (VariableReference v = operand; v != null; v = v.getAdditionalVariableReference()) {
        if (definitions.containsKey(v) && line.uses.add(definitions.get(v)) && fits(v, statement)) {
          line.standIns.add(definitions.get(v));
        }
      }
    }
    lines.add(line);
    return line;
  }

  private static boolean fits(VariableReference operand, Statement statement) {
    VariableReference own = statement.getReturnValue();
    return Guards.calleeOf(statement) != null
        && !own.getVariableClass().isArray()
        && !own.isVoid()
        && operand.isAssignableTo(own.getType());
  }
}
