package hmx.suites.shrink;

import hmx.probes.guard.Guards;
import hmx.shim.bridge.RequestWriter;
import hmx.suites.facts.Values;
import hmx.suites.write.Roles;
import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.statements.ArrayStatement;
import org.evosuite.testcase.statements.AssignmentStatement;
import org.evosuite.testcase.statements.EntityWithParametersStatement;
import org.evosuite.testcase.statements.MethodStatement;
import org.evosuite.testcase.statements.PrimitiveStatement;
import org.evosuite.testcase.statements.Statement;
import org.evosuite.testcase.variable.ConstantValue;
import org.evosuite.testcase.variable.FieldReference;
import org.evosuite.testcase.variable.VariableReference;

/** A place in a test that holds a number, a character or a string, or an array's length. */
final class Literal {
  private final int position;
  private final Object value;
  private final Consumer<Object> setter;
  private final Supplier<String> name;

  private Literal(int position, Object value, Consumer<Object> setter, Supplier<String> name) {
    this.position = position;
    this.value = value;
    this.setter = setter;
    this.name = name;
  }

  /** In the same order for each clone. */
  @SuppressWarnings("unchecked") // A literal's new value has the type of its old one.
  static List<Literal> allIn(TestCase test) {
    List<Literal> all = new ArrayList<>();
    for (int i = 0; i < test.size(); i++) {
      Statement statement = test.getStatement(i);
      if (statement instanceof PrimitiveStatement) {
        PrimitiveStatement<Object> own = (PrimitiveStatement<Object>) statement;
        all.add(new Literal(i, own.getValue(), own::setValue, () -> ""));
      } else if (statement instanceof ArrayStatement) {
        addLength(all, i, (ArrayStatement) statement);
      } else if (statement instanceof AssignmentStatement) {
        VariableReference target = statement.getReturnValue();
        String field =
            target instanceof FieldReference ? ((FieldReference) target).getField().getName() : "";
        add(all, i, ((AssignmentStatement) statement).getValue(), () -> field);
      } else if (statement instanceof EntityWithParametersStatement
          && !statement.isReflectionStatement()) {
        addOperands(all, i, (EntityWithParametersStatement) statement);
      }
    }
    all.removeIf(each -> !isData(each.value));
    return all;
  }

  void write(RequestWriter out, List<Integer> lineAt) {
    out.number(lineAt.get(position));
    out.value(value);
    out.value(value instanceof String ? name.get() : "");
  }

  /** Takes a string's code units, or the two halves of a number's bits. */
  void read(int[] sent) {
    if (value instanceof String) {
      char[] text = new char[sent.length];
      for (int i = 0; i < text.length; i++) {
        text[i] = (char) sent[i];
      }
      setter.accept(new String(text));
    } else {
      setter.accept(numberOf((long) sent[0] << Integer.SIZE | Integer.toUnsignedLong(sent[1])));
    }
  }

  private Object numberOf(long bits) {
    if (value instanceof Double) {
      return Double.longBitsToDouble(bits);
    } else if (value instanceof Float) {
      return (float) Double.longBitsToDouble(bits);
    } else if (value instanceof Integer) {
      return (int) bits;
    } else if (value instanceof Character) {
      return (char) bits;
    } else if (value instanceof Short) {
      return (short) bits;
    } else if (value instanceof Byte) {
      return (byte) bits;
    }
    return bits;
  }

  private static boolean isData(Object value) {
    return value != null
        && !(value instanceof Boolean || value instanceof Enum)
        && Values.isPlain(value.getClass());
  }

  private static void addLength(List<Literal> all, int position, ArrayStatement array) {
    int[] lengths = array.getLengths().stream().mapToInt(Integer::intValue).toArray();
    Consumer<Object> setter =
        length -> {
          lengths[0] = (Integer) length;
          array.setLengths(lengths);
        };
    all.add(new Literal(position, lengths[0], setter, () -> ""));
  }

  private static void addOperands(List<Literal> all, int at, EntityWithParametersStatement call) {
    Executable callee = Guards.calleeOf(call);
    if (call instanceof MethodStatement) {
      add(all, at, ((MethodStatement) call).getCallee(), () -> "");
    }
    List<VariableReference> arguments = call.getParameterReferences();
    for (int i = 0; i < arguments.size(); i++) {
      int place = i;
      if (callee == null || !hasOneSpelling(callee, arguments.get(i))) {
        add(all, at, arguments.get(i), () -> callee == null ? "" : Roles.of(callee, place));
      }
    }
  }

  /** A date or a charset is no plainer for being shorter. */
  private static boolean hasOneSpelling(Executable callee, VariableReference argument) {
    Class<?> owner = callee.getDeclaringClass();
    return argument.isString()
        && (owner.getName().startsWith("java.time.")
            || (owner == String.class && callee.getName().equals("getBytes")));
  }

  private static void add(List<Literal> all, int at, VariableReference v, Supplier<String> name) {
    if (v instanceof ConstantValue) {
      all.add(new Literal(at, ((ConstantValue) v).getValue(), ((ConstantValue) v)::setValue, name));
    }
  }
}
