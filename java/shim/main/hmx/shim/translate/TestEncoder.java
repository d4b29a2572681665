package hmx.shim.translate;

import hmx.shim.bridge.RequestWriter;
import hmx.shim.bridge.RequestWriter.Kind;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.TestChromosome;
import org.evosuite.testcase.execution.ExecutionResult;
import org.evosuite.testcase.statements.ArrayStatement;
import org.evosuite.testcase.statements.AssignmentStatement;
import org.evosuite.testcase.statements.ConstructorStatement;
import org.evosuite.testcase.statements.EntityWithParametersStatement;
import org.evosuite.testcase.statements.MethodStatement;
import org.evosuite.testcase.statements.PrimitiveStatement;
import org.evosuite.testcase.statements.Statement;
import org.evosuite.testcase.statements.StringPrimitiveStatement;
import org.evosuite.testcase.statements.numeric.NumericalPrimitiveStatement;
import org.evosuite.testcase.variable.ArrayIndex;
import org.evosuite.testcase.variable.FieldReference;
import org.evosuite.testcase.variable.VariableReference;

/** Writes EvoSuite's tests in the compact form, in time linear in their length. */
public final class TestEncoder {
  private static final Set<String> INSERTIONS =
      new HashSet<>(
          Arrays.asList(
              "add", "addElement", "addFirst", "addLast", "offer", "push", "put", "putIfAbsent"));

  private final RequestWriter out;

  private final Ids ids;

  /** Whether to look up results' types and the last run, which only the extended preset reads. */
  private final boolean detailed;

  /** The host's getStPosition scans the test, and misleads for anything but a plain variable. */
  private Map<VariableReference, Integer> definitions;

  public TestEncoder(RequestWriter out, Ids ids, boolean detailed) {
    this.detailed = detailed;
    this.ids = ids;
    this.out = out;
  }

  public void write(List<TestChromosome> tests) {
    out.number(tests.size());
    for (TestChromosome chromosome : tests) {
      write(chromosome.getTestCase(), detailed ? completed(chromosome) : chromosome.size());
    }
  }

  public void write(TestCase test, int completed) {
    definitions = new IdentityHashMap<>(test.size());
    out.number(completed);
    out.number(test.size());
    for (int i = 0; i < test.size(); i++) {
      Statement statement = test.getStatement(i);
      write(statement);
      if (!(statement instanceof AssignmentStatement)) {
        definitions.put(statement.getReturnValue(), i);
      }
    }
  }

  /** An offspring is a clone, and still has its parent's last run. */
  private static int completed(TestChromosome test) {
    ExecutionResult run = test.getLastExecutionResult();
    Integer thrower = run == null ? null : run.getFirstPositionOfThrownException();
    return thrower == null ? test.size() : Math.min(thrower, test.size());
  }

  /**
   * Subclasses of these statements stand for reflection or fixed text, so classes match exactly.
   */
  private void write(Statement statement) {
    Class<?> type = statement.getClass();
    if (isLiteral(statement)) {
      out.value(((PrimitiveStatement<?>) statement).getValue());
    } else if (type == ConstructorStatement.class) {
      ConstructorStatement call = (ConstructorStatement) statement;
      write(call, Kind.CONSTRUCTOR, call.getConstructor().getConstructor(), null);
    } else if (type == MethodStatement.class) {
      MethodStatement call = (MethodStatement) statement;
      Method method = call.getMethod().getMethod();
      write(call, kindOf(method, call.getCallee()), method, call.getCallee());
    } else if (type == AssignmentStatement.class) {
      write((AssignmentStatement) statement);
    } else if (type == ArrayStatement.class) {
      out.kind(Kind.ARRAY);
      out.number(((ArrayStatement) statement).getLengths().get(0));
      out.number(ids.of(statement.getReturnValue().getComponentType()));
      out.number(ids.of(statement.getReturnValue().getType()));
      out.number(0);
    } else {
      Collection<VariableReference> used = new ArrayList<>(statement.getVariableReferences());
      used.remove(statement.getReturnValue());
      out.kind(Kind.OPAQUE);
      out.number(resultOf(statement));
      out.number(used.size());
      used.forEach(this::operand);
    }
  }

  private static boolean isLiteral(Statement statement) {
    return (statement instanceof NumericalPrimitiveStatement
            || statement.getClass() == StringPrimitiveStatement.class)
        && ((PrimitiveStatement<?>) statement).getValue() != null;
  }

  private static Kind kindOf(Method method, VariableReference receiver) {
    if (receiver == null) {
      return Kind.STATIC_CALL;
    }
    Class<?> owner = method.getDeclaringClass();
    return INSERTIONS.contains(method.getName())
            && (Collection.class.isAssignableFrom(owner) || Map.class.isAssignableFrom(owner))
        ? Kind.INSERTION
        : Kind.INSTANCE_CALL;
  }

  private void write(
      EntityWithParametersStatement call,
      Kind kind,
      Executable callee,
      VariableReference receiver) {
    List<VariableReference> arguments = call.getParameterReferences();
    out.kind(kind);
    out.number(ids.of(callee));
    out.number(resultOf(call));
    out.number(arguments.size() + (receiver == null ? 0 : 1));
    if (receiver != null) {
      operand(receiver);
    }
    for (VariableReference argument : arguments) {
      operand(argument);
    }
  }

  private void write(AssignmentStatement assignment) {
    VariableReference target = assignment.getReturnValue();
    if (target instanceof ArrayIndex && ((ArrayIndex) target).getArrayIndices().size() == 1) {
      out.kind(Kind.ELEMENT);
      out.number(((ArrayIndex) target).getArrayIndices().get(0));
    } else {
      out.kind(Kind.ASSIGNMENT);
    }
    out.number(Ids.UNKNOWN_TYPE);
    out.number(2);
    operand(target);
    operand(assignment.getValue());
  }

  private int resultOf(Statement statement) {
    return detailed ? ids.ofResult(statement.getReturnValue().getType()) : Ids.UNKNOWN_TYPE;
  }

  private void operand(VariableReference reference) {
    VariableReference variable = reference;
    while (variable instanceof ArrayIndex || variable instanceof FieldReference) {
      variable =
          variable instanceof ArrayIndex
              ? ((ArrayIndex) variable).getArray()
              : ((FieldReference) variable).getSource();
    }
    Integer definition = definitions.get(variable);
    if (definition == null) {
      out.fixedOperand();
    } else {
      out.operand(definition, variable == reference);
    }
  }
}
