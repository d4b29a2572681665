package hmx.suites.shrink;

import hmx.probes.guard.Guards;
import hmx.suites.facts.Meant;
import hmx.suites.facts.Run;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.evosuite.assertion.Assertion;
import org.evosuite.assertion.EqualsAssertion;
import org.evosuite.assertion.InspectorAssertion;
import org.evosuite.assertion.NullAssertion;
import org.evosuite.assertion.PrimitiveAssertion;
import org.evosuite.assertion.PrimitiveFieldAssertion;
import org.evosuite.assertion.SameAssertion;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.statements.ConstructorStatement;
import org.evosuite.testcase.statements.MethodStatement;
import org.evosuite.testcase.statements.PrimitiveStatement;
import org.evosuite.testcase.statements.Statement;
import org.evosuite.testcase.variable.ConstantValue;
import org.evosuite.testcase.variable.VariableReference;

/** Drops the host's assertions that say nothing which the suite does not say already. */
public final class Repeats {
  /** Each is an assertion with all that led up to it. */
  private final Set<List<Object>> stated = new HashSet<>();

  /** For each of the host's mutants, how many assertions are known to kill it. */
  private final Map<Integer, Integer> killers = new HashMap<>();

  /** Each is a class, one of its getters or fields, and a value. */
  private final Set<List<Object>> usual = new HashSet<>();

  private Repeats() {}

  /** Tells of each one that goes. */
  public static void dropFrom(List<TestCase> tests, BiConsumer<TestCase, Assertion> dropped) {
    Repeats repeats = new Repeats();
    for (TestCase test : tests) {
      int act = Run.lastCallIn(test);
      for (Assertion each : test.getAssertions()) {
        each.getKilledMutations()
            .forEach(mutant -> repeats.killers.merge(mutant.getId(), 1, Integer::sum));
        if (each.getStatement().getPosition() >= act && !isOfConstant(each) && isOfValue(each)) {
          repeats.stated.add(withSetUp(each, test));
        }
      }
    }
    for (TestCase test : tests) {
      int act = Run.lastCallIn(test);
      for (Assertion each : test.getAssertions()) {
        if (cannotFail(each)
            || (test.getAssertions().size() > (each.getStatement().getPosition() < act ? 0 : 1)
                && repeats.isNeedless(each, test, each.getStatement().getPosition() < act))) {
          each.getKilledMutations()
              .forEach(mutant -> repeats.killers.merge(mutant.getId(), -1, Integer::sum));
          each.getStatement().getAssertions().removeIf(other -> other == each);
          dropped.accept(test, each);
        }
      }
    }
  }

  /** What {@code new} gives is never null. */
  public static boolean cannotFail(Assertion assertion) {
    return assertion instanceof NullAssertion
        && assertion.getStatement() instanceof ConstructorStatement;
  }

  private boolean isNeedless(Assertion assertion, TestCase test, boolean isOfSetUp) {
    if (isOfConstant(assertion)) {
      return !stated.add(Arrays.asList(((PrimitiveFieldAssertion) assertion).getField()));
    } else if (isImplied(assertion, test)
        || isOwnResult(assertion, test)
        || isMirrored(assertion)
        || isUsual(assertion)
        || isIdleContrast(assertion)) {
      return true;
    }
    if (isOfSetUp && assertion.getKilledMutations().isEmpty() && isBeforeTarget(assertion, test)) {
      return true;
    }
    return isOfSetUp
        && isOfValue(assertion)
        && (isSaidLater(assertion, test) || !stated.add(withSetUp(assertion, test)));
  }

  /** The same two objects, the other way round. */
  private static boolean isMirrored(Assertion assertion) {
    return assertion instanceof SameAssertion
        && assertion.getStatement().getAssertions().stream()
            .anyMatch(
                other ->
                    other instanceof SameAssertion
                        && other.getSource() == ((SameAssertion) assertion).getDest()
                        && ((SameAssertion) other).getDest() == assertion.getSource());
  }

  /** State that the call left alone, as another test has found it, with no kill of its own. */
  private boolean isUsual(Assertion assertion) {
    return (assertion instanceof InspectorAssertion || assertion instanceof PrimitiveFieldAssertion)
        && !usual.add(Arrays.asList(assertion.getSource().getVariableClass(), claimOf(assertion)))
        && !Meant.has(assertion)
        && hasNoOwnKill(assertion);
  }

  /** That two objects of another class differ, with no kill of its own. */
  private boolean isIdleContrast(Assertion assertion) {
    return Boolean.FALSE.equals(assertion.getValue())
        && (assertion instanceof SameAssertion || assertion instanceof EqualsAssertion)
        && !Run.isOfTarget(assertion.getSource().getVariableClass())
        && hasNoOwnKill(assertion);
  }

  private boolean hasNoOwnKill(Assertion assertion) {
    return assertion.getKilledMutations().stream()
        .allMatch(mutant -> killers.get(mutant.getId()) > 1);
  }

  /** A getter that the test calls there or next, and whose result it asserts. */
  private static boolean isOwnResult(Assertion assertion, TestCase test) {
    int at = assertion.getStatement().getPosition();
    return assertion instanceof InspectorAssertion
        && IntStream.range(at, Math.min(at + 2, test.size()))
            .anyMatch(
                place -> isAssertedCall(test.getStatement(place), (InspectorAssertion) assertion));
  }

  private static boolean isAssertedCall(Statement call, InspectorAssertion look) {
    return call instanceof MethodStatement
        && ((MethodStatement) call).getCallee() == look.getSource()
        && Guards.calleeOf(call).getName().matches("(get|is)[A-Z].*")
        && Guards.calleeOf(call).equals(look.getInspector().getMethod())
        && call.getAssertions().stream()
            .anyMatch(other -> other.getSource() == call.getReturnValue());
  }

  /** What other classes do before the test turns to its own is for their suites to assert. */
  private static boolean isBeforeTarget(Assertion assertion, TestCase test) {
    for (int i = 0; i <= assertion.getStatement().getPosition(); i++) {
      Statement earlier = test.getStatement(i);
      boolean isOfOwn =
          earlier.getReturnValue() == assertion.getSource() || earlier == assertion.getStatement();
      if (Run.callsTarget(earlier) && (isOfOwn || earlier instanceof MethodStatement)) {
        return false;
      }
    }
    return true;
  }

  /** A null would fail the next call on it, or the next assertion of what it holds. */
  private static boolean isImplied(Assertion assertion, TestCase test) {
    if (!(assertion instanceof NullAssertion) || Boolean.TRUE.equals(assertion.getValue())) {
      return false;
    }
    boolean isUsed = false;
    for (Statement statement : test) {
      isUsed |=
          statement instanceof MethodStatement
              && ((MethodStatement) statement).getCallee() == assertion.getSource()
              && statement.getPosition() < test.size() - 1;
    }
    return isUsed
        || test.getAssertions().stream()
            .anyMatch(
                other ->
                    other.getSource() == assertion.getSource()
                        && (other instanceof InspectorAssertion
                            || other instanceof PrimitiveAssertion));
  }

  private static boolean isSaidLater(Assertion early, TestCase test) {
    return test.getAssertions().stream()
        .anyMatch(
            late ->
                late.getSource() == early.getSource()
                    && late.getStatement().getPosition() > early.getStatement().getPosition()
                    && isOfValue(late)
                    && claimOf(late).equals(claimOf(early))
                    && late.getKilledMutations().containsAll(early.getKilledMutations()));
  }

  private static boolean isOfConstant(Assertion assertion) {
    int marks = Modifier.STATIC | Modifier.FINAL;
    return assertion instanceof PrimitiveFieldAssertion
        && (((PrimitiveFieldAssertion) assertion).getField().getModifiers() & marks) == marks;
  }

  private static boolean isOfValue(Assertion assertion) {
    return assertion instanceof InspectorAssertion
        || assertion instanceof PrimitiveAssertion
        || assertion instanceof PrimitiveFieldAssertion
        || assertion instanceof NullAssertion;
  }

  private static List<Object> claimOf(Assertion assertion) {
    Object member =
        assertion instanceof InspectorAssertion
            ? ((InspectorAssertion) assertion).getInspector().getMethodCall()
            : assertion instanceof PrimitiveFieldAssertion
                ? ((PrimitiveFieldAssertion) assertion).getField()
                : assertion.getClass();
    return Arrays.asList(member, assertion.getValue());
  }

  /** With the statements so far that touch its variable, or what that is made of. */
  private static List<Object> withSetUp(Assertion assertion, TestCase test) {
    List<Object> key = new ArrayList<>(claimOf(assertion));
    List<VariableReference> touched = new ArrayList<>(Arrays.asList(assertion.getSource()));
    for (int i = assertion.getStatement().getPosition(); i >= 0; i--) {
      Statement statement = test.getStatement(i);
      Set<VariableReference> named = statement.getVariableReferences();
      if (named.stream().noneMatch(touched::contains)) {
        continue;
      }
      key.add(Guards.calleeOf(statement));
      key.add(statement.getReturnValue().getVariableClass());
      if (statement instanceof PrimitiveStatement) {
        key.add(((PrimitiveStatement<?>) statement).getValue());
      }
      for (VariableReference each : named) {
        touched.add(each);
        key.add(
            each instanceof ConstantValue
                ? Arrays.asList(((ConstantValue) each).getValue())
                : each.isFieldReference() || each.isArrayIndex()
                    ? each.getName()
                    : touched.indexOf(each));
      }
    }
    return key;
  }
}
