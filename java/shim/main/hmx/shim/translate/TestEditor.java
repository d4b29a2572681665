package hmx.shim.translate;

import hmx.shim.bridge.Reply;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.statements.ArrayStatement;
import org.evosuite.testcase.statements.AssignmentStatement;
import org.evosuite.testcase.statements.NullStatement;
import org.evosuite.testcase.statements.PrimitiveStatement;
import org.evosuite.testcase.statements.Statement;
import org.evosuite.testcase.variable.ArrayIndex;
import org.evosuite.testcase.variable.ArrayReference;
import org.evosuite.testcase.variable.VariableReference;

/**
 * Edits one test in place. New statements go to its end. Whatever would move or alter a call waits
 * for {@link #finish}, because the other offspring may still be copying from this one.
 */
public final class TestEditor implements Reply.Editor {
  private final IntFunction<TestCase> sources;
  private final Ids ids;
  private final TestCase test;
  private final int originalSize;
  private final List<Runnable> postponed = new ArrayList<>();
  private final Deque<Runnable> undoing = new ArrayDeque<>();
  private int values;

  public TestEditor(TestCase test, IntFunction<TestCase> sources, Ids ids) {
    this.ids = ids;
    this.test = test;
    this.sources = sources;
    originalSize = test.size();
  }

  @Override
  @SuppressWarnings("unchecked") // A literal's new value has the type of its old one.
  public void set(int literal, Object value) {
    PrimitiveStatement<Object> statement = (PrimitiveStatement<Object>) test.getStatement(literal);
    Object old = statement.getValue();
    undoing.push(() -> statement.setValue(old));
    statement.setValue(value);
    values++;
  }

  @Override
  public void addLiteral(Object value) {
    test.addStatement(Literals.create(test, value));
    values++;
  }

  /**
   * The host's {@code copy} finds each variable at its old position plus an offset. So the
   * statements to bind to are laid out at those distances past the test's end, for just that call.
   */
  @Override
  public void addCopy(int source, int statement, int[] bindings) {
    int end = test.size();
    int lowest = statement;
    for (int i = 0; i < bindings.length; i += 2) {
      lowest = Math.min(lowest, bindings[i]);
    }
    int offset = end - lowest;
    List<Statement> statements = StatementList.of(test);
    for (int i = 0; i < bindings.length; i += 2) {
      Statement definition = test.getStatement(bindings[i + 1]);
      while (statements.size() <= bindings[i] + offset) {
        statements.add(definition);
      }
      statements.set(bindings[i] + offset, definition);
    }
    Statement copy = sources.apply(source).getStatement(statement).copy(test, offset);
    statements.subList(end, statements.size()).clear();
    test.addStatement(copy);
    // That call also gives an array's variable the lengths that the source's has.
    for (int i = 1; i < bindings.length; i += 2) {
      if (test.getStatement(bindings[i]) instanceof ArrayStatement) {
        ArrayStatement array = (ArrayStatement) test.getStatement(bindings[i]);
        array.getArrayReference().setLengths(array.getLengths());
      }
    }
  }

  @Override
  public void addElement(int array, int index, int value) {
    VariableReference element = new ArrayIndex(test, (ArrayReference) variable(array), index);
    test.addStatement(new AssignmentStatement(test, element, variable(value)));
  }

  @Override
  public void pass(int call, int position, int variable) {
    List<VariableReference> arguments = StatementList.argumentsOf(test.getStatement(call));
    VariableReference fresh = variable(variable);
    postponed.add(
        () -> {
          VariableReference old = arguments.set(position, fresh);
          undoing.push(() -> arguments.set(position, old));
        });
  }

  @Override
  public void resize(int array, int length) {
    ArrayStatement statement = (ArrayStatement) test.getStatement(array);
    int[] old = statement.getLengths().stream().mapToInt(Integer::intValue).toArray();
    int[] lengths = old.clone();
    lengths[0] = length;
    if (array >= originalSize) {
      // Nothing copies from a new array, and its elements may come next.
      statement.setLengths(lengths);
      return;
    }
    postponed.add(
        () -> {
          undoing.push(() -> statement.setLengths(old));
          statement.setLengths(lengths);
        });
  }

  @Override
  public void arrange(int[] order) {
    Statement[] all = new Statement[test.size()];
    Arrays.setAll(all, test::getStatement);
    Statement[] kept = new Statement[order.length];
    Arrays.setAll(kept, i -> all[order[i]]);
    postponed.add(
        () -> {
          undoing.push(() -> refill(all));
          refill(kept);
        });
  }

  @Override
  public void make(int type, int number, int[] from) {
    test.addStatement(BuilderStatements.make(test, ids.builder(type), number, variables(from)));
  }

  @Override
  public void insert(int container, int[] entry) {
    test.addStatement(BuilderStatements.insert(test, variable(container), variables(entry)));
  }

  @Override
  public void follow(int recipe, int[] from) {
    test.addStatement(ids.recipes.get(recipe).apply(test, variables(from)));
  }

  @Override
  public void addNull(int type) {
    test.addStatement(new NullStatement(test, ids.type(type)));
  }

  /** Returns how many values were set or added. */
  public int finish() {
    postponed.forEach(Runnable::run);
    return values;
  }

  void undo() {
    undoing.forEach(Runnable::run);
    test.chop(originalSize);
  }

  private void refill(Statement[] statements) {
    StatementList.of(test).clear();
    test.addStatements(Arrays.asList(statements));
  }

  private List<VariableReference> variables(int[] statements) {
    List<VariableReference> variables = new ArrayList<>();
    for (int statement : statements) {
      variables.add(variable(statement));
    }
    return variables;
  }

  private VariableReference variable(int statement) {
    return test.getStatement(statement).getReturnValue();
  }
}
