package subjects.probes;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Type;
import java.util.ArrayList;
import org.evosuite.Properties;
import org.evosuite.assertion.Inspector;
import org.evosuite.assertion.InspectorTraceEntry;
import org.evosuite.runtime.classhandling.ClassResetter;
import org.evosuite.setup.ConcreteClassAnalyzer;
import org.evosuite.setup.InheritanceTree;
import org.evosuite.shaded.org.mockito.Mockito;
import org.evosuite.testcase.DefaultTestCase;
import org.evosuite.testcase.execution.Scope;
import org.evosuite.testcase.statements.MethodStatement;
import org.evosuite.testcase.variable.VariableReference;
import org.evosuite.utils.generic.GenericMethod;

/** Puts to the host what it meets in large libraries, and prints its answers. */
public class LibraryProbe {
  public interface Amount {
    Number value();
  }

  public static class Real implements Amount {
    @Override
    public Double value() {
      return 2.5;
    }
  }

  public static class Unborn {
    static final int PORT = Integer.parseInt("none");

    public static void __STATIC_RESET() {}
  }

  public static Amount amount() {
    return new Real();
  }

  public static void main(String[] arguments) throws Exception {
    Properties.CP = System.getProperty("java.class.path");
    ClassResetter.getInstance().setClassLoader(LibraryProbe.class.getClassLoader());
    ClassResetter.getInstance().reset(LibraryProbe.class.getName() + "$Unborn");
    System.out.println("reset survived");

    DefaultTestCase test = new DefaultTestCase();
    VariableReference amount = test.addStatement(call(test, LibraryProbe.class, "amount", null));
    amount.setType(Real.class);
    InspectorTraceEntry entry = new InspectorTraceEntry(amount);
    entry.addValue(new Inspector(Real.class, Real.class.getMethod("value")), 2.5);
    entry.getAssertions().forEach(test.getStatement(0)::addAssertion);
    test.removeDownCasts();
    System.out.println("declared " + amount.getVariableClass().getSimpleName());

    amount.setType(Real.class);
    test.addStatement(call(test, Real.class, "value", amount));
    Scope scope = new Scope();
    scope.setObject(amount, (Amount) () -> 1);
    Throwable thrown = test.getStatement(1).execute(scope, System.out);
    System.out.println("thrown " + thrown.getClass().getSimpleName());

    Amount mock = Mockito.mock(Amount.class);
    Mockito.doReturn(1, 2).when(mock).value();
    try {
      new Inspector(Amount.class, Amount.class.getMethod("value")).getValue(mock);
    } catch (InvocationTargetException e) {
      System.out.println("first answer " + mock.value());
    }

    InheritanceTree tree = new InheritanceTree();
    tree.addSuperclass("javax.rmi.CORBA.Gone", Real.class.getName(), 1);
    ConcreteClassAnalyzer.getInstance().getConcreteClasses(Real.class, tree);
    System.exit(0);
  }

  private static MethodStatement call(
      DefaultTestCase test, Class<?> owner, String name, VariableReference receiver)
      throws NoSuchMethodException {
    GenericMethod method = new GenericMethod(owner.getMethod(name), (Type) owner);
    return new MethodStatement(test, method, receiver, new ArrayList<>());
  }
}
