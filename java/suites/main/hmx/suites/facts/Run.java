package hmx.suites.facts;

import hmx.fixes.Project;
import hmx.fixes.runtime.standins.RealCalls;
import hmx.probes.guard.Guards;
import hmx.probes.objects.WrittenInjection;
import java.lang.reflect.Executable;
import java.util.Collection;
import java.util.Collections;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.evosuite.Properties;
import org.evosuite.shaded.org.mockito.Mockito;
import org.evosuite.shaded.org.mockito.invocation.Invocation;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.execution.Scope;
import org.evosuite.testcase.statements.FunctionalMockStatement;
import org.evosuite.testcase.statements.MethodStatement;
import org.evosuite.testcase.statements.Statement;
import org.evosuite.testcase.variable.VariableReference;

/** One run of a test, while its objects are at hand. All of it is for the test's own thread. */
public final class Run {
  final TestCase test;
  private final Scope scope;

  /** How many statements have ended normally. */
  int completed;

  /** By the next, or null. */
  Throwable thrown;

  /** An estimate of the time that the project's code has taken. */
  final LongSupplier nanos;

  public Run(TestCase test, Scope scope, LongSupplier nanos) {
    this.nanos = nanos;
    this.test = test;
    this.scope = scope;
  }

  /** The next statement has ended, with this exception or null. */
  public void advance(Throwable exception) {
    thrown = thrown == null ? exception : thrown;
    completed += thrown == null ? 1 : 0;
  }

  /** The last statement that calls the project's code, or -1. */
  public static int lastCallIn(TestCase test) {
    int position = test.size() - 1;
    while (position >= 0
        && (!callsProject(test.getStatement(position))
            || WrittenInjection.isSetter(test.getStatement(position)))) {
      position--;
    }
    return position;
  }

  /** What the JDK does while the test sets up its objects is not under test. */
  public static boolean callsProject(Statement statement) {
    return calls(statement, Project::owns);
  }

  /** Whether it calls the class under test, one inside that, or a subclass. */
  public static boolean callsTarget(Statement statement) {
    return callsProject(statement) && calls(statement, Run::isOfTarget);
  }

  /** By the callee's class or the receiver's. */
  private static boolean calls(Statement statement, Predicate<Class<?>> isMeant) {
    Executable callee = Guards.calleeOf(statement);
    VariableReference receiver =
        statement instanceof MethodStatement ? ((MethodStatement) statement).getCallee() : null;
    return callee != null
        && (isMeant.test(callee.getDeclaringClass())
            || (receiver != null && isMeant.test(receiver.getVariableClass())));
  }

  public static boolean isOfTarget(Class<?> type) {
    return type != null
        && ((type.getName() + "$").startsWith(Properties.TARGET_CLASS + "$")
            || isOfTarget(type.getSuperclass()));
  }

  /** Null if the statement declares no variable. */
  Object at(int position) {
    Statement statement = test.getStatement(position);
    return position >= completed
            || statement.isAssignmentStatement()
            || statement.getReturnValue().isVoid()
        ? null
        : scope.getObject(statement.getReturnValue());
  }

  /** The first variable that holds this very object, or -1. */
  int positionOf(Object object) {
    return IntStream.range(0, completed)
        .filter(position -> at(position) == object)
        .findFirst()
        .orElse(-1);
  }

  boolean isMock(int position) {
    return test.getStatement(position) instanceof FunctionalMockStatement
        && at(position) != null
        && RealCalls.isMock(at(position).getClass());
  }

  Collection<Invocation> callsOf(int mock) {
    return isMock(mock)
        ? Mockito.mockingDetails(at(mock)).getInvocations()
        : Collections.emptyList();
  }
}
