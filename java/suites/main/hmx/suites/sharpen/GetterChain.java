package hmx.suites.sharpen;

import hmx.fixes.mocks.MockAnswers;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.statements.MethodStatement;
import org.evosuite.testcase.variable.VariableReference;
import org.evosuite.testcase.variable.VariableReferenceImpl;
import org.evosuite.utils.generic.GenericMethod;

/** Calls at the end of a test that lead from one of its objects to a value that can be asserted. */
final class GetterChain {
  /** Of the statement that made the object. */
  final int position;

  /** A static one takes the last result as its argument, and any other as its receiver. */
  private final List<Method> calls;

  /** Whether it is one of the host's inspectors, which need no statement. */
  final boolean isFree;

  GetterChain(int position, boolean isFree, Method... calls) {
    this.position = position;
    this.isFree = isFree;
    this.calls = Arrays.asList(calls);
  }

  int statements() {
    return isFree ? 0 : calls.size();
  }

  Object read(Object object) {
    Object value = object;
    for (Method call : calls) {
      value = invoke(call, value);
    }
    return value == AssertedValues.FAILED ? value : AssertedValues.of(value);
  }

  /** Returns {@link AssertedValues#FAILED} where a statement would throw. */
  static Object invoke(Method call, Object value) {
    try {
      if (value == AssertedValues.FAILED) {
        return value;
      }
      return isStatic(call)
          ? MockAnswers.invoke(call, null, new Object[] {value})
          : MockAnswers.invoke(call, value);
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      return AssertedValues.FAILED;
    }
  }

  void appendTo(TestCase test) {
    VariableReference value = test.getStatement(position).getReturnValue();
    for (Method call : calls) {
      List<VariableReference> arguments = new ArrayList<>();
      if (isStatic(call)) {
        arguments.add(value);
      }
      // The erased type compiles whatever the type variables are.
      VariableReference result = new VariableReferenceImpl(test, call.getReturnType());
      GenericMethod method = new GenericMethod(call, (Type) call.getDeclaringClass());
      value = test.addStatement(new MethodStatement(test, method, value, arguments, result));
    }
  }

  private static boolean isStatic(Method call) {
    return Modifier.isStatic(call.getModifiers());
  }
}
