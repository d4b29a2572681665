package hmx.suites.sharpen;

import hmx.probes.objects.WrittenInjection;
import hmx.suites.facts.Meant;
import hmx.suites.facts.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.evosuite.assertion.ArrayEqualsAssertion;
import org.evosuite.assertion.ArrayLengthAssertion;
import org.evosuite.assertion.Assertion;
import org.evosuite.assertion.InspectorAssertion;
import org.evosuite.assertion.NullAssertion;
import org.evosuite.assertion.OutputTrace;
import org.evosuite.assertion.PrimitiveAssertion;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.execution.ExecutionResult;
import org.evosuite.testcase.statements.MethodStatement;
import org.evosuite.testcase.statements.Statement;
import org.evosuite.testcase.variable.VariableReference;

/**
 * Asserts what each call returned and what it changed. None of the host's mutants drops a call or
 * replaces a result, so its own choice of assertions misses such faults.
 */
final class Effects {
  private static final int MOST_GETTERS = 2;
  private static final int LONGEST_TEXT = 200;

  /** Values that a fault is apt to leave as they are. */
  private static final List<String> BLANK = Arrays.asList("null", "false", "0", "0.0", "");

  private final TestCase test;
  private final ExecutionResult real;

  /** The last value of each inspector of each variable. */
  private final Map<String, Object> state = new HashMap<>();

  Effects(TestCase test, ExecutionResult real) {
    this.test = test;
    this.real = real;
  }

  void assertAll() {
    int end = real.noThrownExceptions() ? test.size() : real.getFirstPositionOfThrownException();
    for (int position = 0; position < Math.min(end, test.size()); position++) {
      Statement statement = test.getStatement(position);
      List<Assertion> possible = possibleAt(statement, position);
      List<Assertion> changes = noteChanges(possible);
      if (statement instanceof MethodStatement
          && Run.callsProject(statement)
          && !WrittenInjection.isSetter(statement)) {
        VariableReference result = statement.getReturnValue();
        assertResult(statement, matching(possible, each -> each.getSource() == result));
        addGetters(statement, changes);
      }
    }
  }

  /** The host's traces give their assertions only by adding them to the test. */
  private List<Assertion> possibleAt(Statement statement, int position) {
    List<Assertion> present = new ArrayList<>(statement.getAssertions());
    statement.removeAssertions();
    for (OutputTrace<?> trace : real.getTraces()) {
      trace.getAllAssertions(test, position);
    }
    List<Assertion> possible = new ArrayList<>(statement.getAssertions());
    statement.removeAssertions();
    present.forEach(statement::addAssertion);
    return possible;
  }

  private List<Assertion> noteChanges(List<Assertion> possible) {
    List<Assertion> changes = new ArrayList<>();
    for (Assertion each : matching(possible, InspectorAssertion.class::isInstance)) {
      boolean isKnown = state.containsKey(key(each));
      if (!Objects.equals(state.put(key(each), each.getValue()), each.getValue()) && isKnown) {
        changes.add(each);
      }
    }
    return changes;
  }

  private void assertResult(Statement statement, List<Assertion> ofResult) {
    for (Class<?> whole :
        Arrays.asList(
            PrimitiveAssertion.class, ArrayEqualsAssertion.class, ArrayLengthAssertion.class)) {
      for (Assertion assertion : matching(ofResult, whole::isInstance)) {
        add(statement, assertion);
        return;
      }
    }
    VariableReference result = statement.getReturnValue();
    if (isUsedLater(statement)) {
      return;
    }
    addGetters(statement, matching(ofResult, InspectorAssertion.class::isInstance));
    if (statement.getAssertions().stream().noneMatch(each -> each.getSource() == result)) {
      matching(ofResult, NullAssertion.class::isInstance).forEach(each -> add(statement, each));
    }
  }

  private boolean isUsedLater(Statement statement) {
    boolean used = false;
    for (int later = statement.getPosition() + 1; later < test.size(); later++) {
      Statement user = test.getStatement(later);
      used |=
          user instanceof MethodStatement
              && ((MethodStatement) user).getCallee() == statement.getReturnValue();
    }
    return used;
  }

  /** Those that the statement has count towards the limit. */
  private static void addGetters(Statement statement, List<Assertion> getters) {
    List<Assertion> wanted =
        matching(getters, each -> String.valueOf(each.getValue()).length() <= LONGEST_TEXT);
    wanted.sort(
        Comparator.comparing((Assertion each) -> !statement.getAssertions().contains(each))
            .thenComparing(each -> BLANK.contains(String.valueOf(each.getValue())))
            .thenComparing(each -> !(each.getValue() instanceof String))
            .thenComparing(Effects::key));
    wanted.stream().limit(MOST_GETTERS).forEach(each -> add(statement, each));
  }

  /** The statement may have an equal one already, and keeps that. */
  private static void add(Statement statement, Assertion assertion) {
    statement.addAssertion(assertion);
    statement.getAssertions().stream().filter(assertion::equals).forEach(Meant::add);
  }

  private static String key(Assertion getter) {
    String method = ((InspectorAssertion) getter).getInspector().getMethodCall();
    return getter.getSource().getStPosition() + " " + method;
  }

  private static List<Assertion> matching(List<Assertion> all, Predicate<Assertion> wanted) {
    return all.stream().filter(wanted).collect(Collectors.toList());
  }
}
