package hmx.suites.shrink;

import hmx.probes.guard.Guards;
import hmx.shim.bridge.RequestWriter;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.statements.Statement;
import org.evosuite.testcase.variable.VariableReference;

/** A test as its statements' uses and its literals, from which smaller versions are made. */
final class Outline {
  private final TestCase test;

  /** For each statement, the earlier ones whose variables it names. */
  private final List<Set<Integer>> uses = new ArrayList<>();

  /** Of those, any that could take its place. */
  private final List<List<Integer>> standIns = new ArrayList<>();

  Outline(TestCase original) {
    // A clone shares no constant between two places, and nor do its own clones.
    test = original.clone();
    test.clearCoveredGoals();
    Map<VariableReference, Integer> definitions = new IdentityHashMap<>();
    for (Statement statement : test) {
      VariableReference own = statement.getReturnValue();
      Set<Integer> used = new TreeSet<>();
      List<Integer> others = new ArrayList<>();
      for (VariableReference operand : statement.getVariableReferences()) {
        for (VariableReference v = operand; v != null; v = v.getAdditionalVariableReference()) {
          if (definitions.containsKey(v) && used.add(definitions.get(v)) && fits(v, statement)) {
            others.add(definitions.get(v));
          }
        }
      }
      if (!statement.isAssignmentStatement()) {
        definitions.put(own, uses.size());
      }
      uses.add(used);
      standIns.add(others);
    }
  }

  TestCase whole() {
    return test.clone();
  }

  void write(RequestWriter out) {
    out.number(uses.size());
    for (int i = 0; i < uses.size(); i++) {
      out.numbers(uses.get(i));
      out.numbers(standIns.get(i));
    }
    out.list(Literal.allIn(test), literal -> literal.write(out));
  }

  /** Takes the statements to drop, in order, and each literal's value as the library sends it. */
  TestCase version(int[] dropped, int[][] values) {
    TestCase version = test.clone();
    List<Literal> literals = Literal.allIn(version);
    for (int i = 0; i < values.length; i++) {
      literals.get(i).read(values[i]);
    }
    for (int i = dropped.length - 1; i >= 0; i--) {
      int position = dropped[i];
      if (!standIns.get(position).isEmpty()) {
        VariableReference other = version.getReturnValue(standIns.get(position).get(0));
        for (int later = position + 1; later < version.size(); later++) {
          version.getStatement(later).replace(version.getReturnValue(position), other);
        }
      }
      version.remove(position);
    }
    return version;
  }

  private static boolean fits(VariableReference operand, Statement statement) {
    VariableReference own = statement.getReturnValue();
    return Guards.calleeOf(statement) != null
        && !own.getVariableClass().isArray()
        && !own.isVoid()
        && operand.isAssignableTo(own.getType());
  }
}
