package hmx.shim;

import hmx.shim.translate.Literals;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.evosuite.testcase.DefaultTestCase;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.TestChromosome;
import org.evosuite.testcase.statements.MethodStatement;
import org.evosuite.testcase.variable.VariableReference;
import org.evosuite.utils.generic.GenericMethod;

/** Writes one of EvoSuite's tests, statement by statement. */
final class TestBuilder {
  final TestCase test;

  TestBuilder() {
    this(new DefaultTestCase());
  }

  TestBuilder(TestCase test) {
    this.test = test;
  }

  VariableReference literal(Object value) {
    return test.addStatement(Literals.create(test, value));
  }

  VariableReference call(Method method, VariableReference receiver, VariableReference... values) {
    GenericMethod callee = new GenericMethod(method, method.getDeclaringClass());
    return test.addStatement(
        new MethodStatement(test, callee, receiver, new ArrayList<>(List.of(values))));
  }

  TestChromosome chromosome() {
    TestChromosome chromosome = new TestChromosome();
    chromosome.setTestCase(test);
    return chromosome;
  }
}
