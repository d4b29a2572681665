package hmx.shim.translate;

import hmx.weave.Fields;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Properties;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.statements.ArrayStatement;
import org.evosuite.testcase.statements.ConstructorStatement;
import org.evosuite.testcase.statements.EnumPrimitiveStatement;
import org.evosuite.testcase.statements.MethodStatement;
import org.evosuite.testcase.statements.Statement;
import org.evosuite.testcase.variable.ConstantValue;
import org.evosuite.testcase.variable.FieldReference;
import org.evosuite.testcase.variable.VariableReference;
import org.evosuite.utils.generic.GenericConstructor;
import org.evosuite.utils.generic.GenericField;
import org.evosuite.utils.generic.GenericMethod;

/** The host's statements for what a {@link Builder} makes. */
final class BuilderStatements {
  /** It gives each character up to U+00FF the byte of the same number. */
  private static final String BYTES = "ISO-8859-1";

  private BuilderStatements() {}

  /** {@code number} is an array's length or an enum's ordinal. */
  @SuppressWarnings({"unchecked", "rawtypes"}) // The builder's type is an enum.
  static Statement make(TestCase test, Builder builder, int number, List<VariableReference> from) {
    if (builder.form == Builder.Form.CONSTANTS) {
      // By its class: the host cannot copy a statement whose type is that of a constant's own body.
      EnumPrimitiveStatement constant = new EnumPrimitiveStatement(test, (Class) builder.made);
      constant.setValue(constant.getEnumValues().get(number));
      return constant;
    } else if (builder.form == Builder.Form.ARRAY) {
      int[] lengths = new int[((Class<?>) builder.made).getName().lastIndexOf('[') + 1];
      lengths[0] = number;
      return new ArrayStatement(test, builder.made, lengths);
    } else if (builder.maker instanceof Constructor) {
      return new ConstructorStatement(
          test, new GenericConstructor((Constructor<?>) builder.maker, builder.made), from);
    }
    Method method = (Method) builder.maker;
    VariableReference receiver = Modifier.isStatic(method.getModifiers()) ? null : from.remove(0);
    if (builder.made == byte[].class) {
      ConstantValue charset = new ConstantValue(test, String.class);
      charset.setValue(BYTES);
      from.add(charset);
    } else if (builder.made == Clock.class) {
      from.add(
          new FieldReference(
              test, new GenericField(Fields.of(ZoneOffset.class, "UTC"), ZoneOffset.class)));
    }
    return new MethodStatement(
        test, new GenericMethod(method, (Type) method.getDeclaringClass()), receiver, from);
  }

  static Statement insert(
      TestCase test, VariableReference container, List<VariableReference> entry) {
    Class<?> owner = container.getVariableClass();
    Method method;
    if (owner == Properties.class) {
      method = (Method) Builders.member(owner, "setProperty", String.class, String.class);
    } else if (entry.size() == 2) {
      method = (Method) Builders.member(owner, "put", Object.class, Object.class);
    } else {
      method = (Method) Builders.member(owner, "add", Object.class);
    }
    return new MethodStatement(
        test, new GenericMethod(method, container.getType()), container, entry);
  }
}
