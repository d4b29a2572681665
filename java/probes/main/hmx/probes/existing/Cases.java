package hmx.probes.existing;

import hmx.fixes.Project;
import hmx.probes.guard.Guards;
import hmx.shim.Search;
import hmx.shim.translate.Literals;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.evosuite.testcase.DefaultTestCase;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.statements.MethodStatement;
import org.evosuite.testcase.statements.Statement;
import org.evosuite.testcase.variable.VariableReference;
import org.evosuite.utils.generic.GenericMethod;

/**
 * Wraps each existing test in a test of the host's, whose one call runs it. So the host's sandbox,
 * time-out, trace and mutants all apply.
 */
public final class Cases {
  private final List<Case> all = new CopyOnWriteArrayList<>();

  /** It throws unless it passes. */
  interface Case {
    void run() throws ReflectiveOperationException;
  }

  private Cases() {}

  /** Finds the tests of a class, which runs its code too. */
  public static void list(String name) throws ClassNotFoundException {
    Class<?> type = Class.forName(name, false, Project.loader());
    List<Case> found = Jupiter.in(type);
    current().all.addAll(found.isEmpty() ? Vintage.in(type) : found);
  }

  public static void run(int number) throws ReflectiveOperationException {
    current().all.get(number).run();
  }

  /** Whether it is one of these wrappers. */
  public static boolean isOne(TestCase test) {
    for (Statement statement : test) {
      if (Guards.calleeOf(statement) != null) {
        return Guards.calleeOf(statement).getDeclaringClass() == Cases.class;
      }
    }
    return false;
  }

  static int count() {
    return current().all.size();
  }

  static TestCase toList(String name) {
    return calling("list", String.class, name);
  }

  static TestCase toRun(int number) {
    return calling("run", int.class, number);
  }

  private static TestCase calling(String name, Class<?> type, Object argument) {
    TestCase test = new DefaultTestCase();
    List<VariableReference> arguments =
        new ArrayList<>(Collections.singleton(test.addStatement(Literals.create(test, argument))));
    try {
      Method method = Cases.class.getMethod(name, type);
      test.addStatement(
          new MethodStatement(test, new GenericMethod(method, Cases.class), null, arguments));
      return test;
    } catch (NoSuchMethodException e) {
      throw new AssertionError(e);
    }
  }

  private static Cases current() {
    return Search.part(Cases.class, Cases::new);
  }
}
