package hmx.suites.facts;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.TestCodeVisitor;
import org.evosuite.testcase.variable.VariableReference;

/** Source text whose variables and classes get their names as the suite is written. */
public final class Snippet implements Serializable {
  private static final long serialVersionUID = 1;

  /** Text, the position of a variable, or a class. */
  private final ArrayList<Serializable> parts = new ArrayList<>();

  /** The master has no use for the class, and could not load the client's. */
  private static final class Named implements Serializable {
    private static final long serialVersionUID = 1;
    final String name;
    final transient Class<?> type;

    Named(Class<?> type) {
      this.type = type;
      name = type.getCanonicalName();
    }

    @Override
    public String toString() {
      return name;
    }
  }

  private Snippet() {}

  /** Of snippets, classes and anything else as its text. */
  static Snippet of(Object... pieces) {
    Snippet whole = new Snippet();
    for (Object piece : pieces) {
      if (piece instanceof Snippet) {
        whole.parts.addAll(((Snippet) piece).parts);
      } else {
        whole.parts.add(piece instanceof Class ? new Named((Class<?>) piece) : piece.toString());
      }
    }
    return whole;
  }

  static Snippet variable(int position) {
    Snippet variable = new Snippet();
    variable.parts.add(position);
    return variable;
  }

  static Snippet list(List<Snippet> items) {
    Snippet list = new Snippet();
    for (Snippet item : items) {
      list = of(list, list.parts.isEmpty() ? "" : ", ", item);
    }
    return list;
  }

  Set<VariableReference> variablesIn(TestCase test) {
    Set<VariableReference> variables = new LinkedHashSet<>();
    for (Serializable part : parts) {
      if (part instanceof Integer) {
        variables.add(test.getReturnValue((Integer) part));
      }
    }
    return variables;
  }

  String write(TestCase test, TestCodeVisitor names) {
    StringBuilder text = new StringBuilder();
    for (Serializable part : parts) {
      if (part instanceof Integer) {
        text.append(names.getVariableName(test.getReturnValue((Integer) part)));
      } else if (part instanceof Named && ((Named) part).type != null) {
        text.append(names.getClassName(((Named) part).type));
      } else {
        text.append(part);
      }
    }
    return text.toString();
  }

  /** The same after the host has loaded the classes again. */
  @Override
  public String toString() {
    return parts.stream()
        .map(part -> part instanceof Integer ? "$" + part : part.toString())
        .collect(Collectors.joining());
  }
}
