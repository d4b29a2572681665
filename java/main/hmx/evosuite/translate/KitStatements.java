package hmx.evosuite.translate;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Properties;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.statements.ArrayStatement;
import org.evosuite.testcase.statements.ConstructorStatement;
import org.evosuite.testcase.statements.EnumPrimitiveStatement;
import org.evosuite.testcase.statements.MethodStatement;
import org.evosuite.testcase.statements.Statement;
import org.evosuite.testcase.variable.ConstantValue;
import org.evosuite.testcase.variable.VariableReference;
import org.evosuite.utils.generic.GenericConstructor;
import org.evosuite.utils.generic.GenericMethod;

/** The host's statements for what a {@link Kit} makes. */
final class KitStatements {
  /** It gives each character up to U+00FF the byte of the same number. */
  private static final String BYTES = "ISO-8859-1";

  private KitStatements() {}

  /** {@code number} is an array's length or an enum's ordinal. */
  @SuppressWarnings({"unchecked", "rawtypes"}) // The kit's type is an enum.
  static Statement make(TestCase test, Kit kit, int number, List<VariableReference> from) {
    if (kit.form == Kit.Form.CONSTANTS) {
      // By its class: the host cannot copy a statement whose type is that of a constant's own body.
      EnumPrimitiveStatement constant = new EnumPrimitiveStatement(test, (Class) kit.made);
      constant.setValue(constant.getEnumValues().get(number));
      return constant;
    } else if (kit.form == Kit.Form.ARRAY) {
      int[] lengths = new int[((Class<?>) kit.made).getName().lastIndexOf('[') + 1];
      lengths[0] = number;
      return new ArrayStatement(test, kit.made, lengths);
    } else if (kit.maker instanceof Constructor) {
      return new ConstructorStatement(
          test, new GenericConstructor((Constructor<?>) kit.maker, kit.made), from);
    }
    Method method = (Method) kit.maker;
    VariableReference receiver = Modifier.isStatic(method.getModifiers()) ? null : from.remove(0);
    if (kit.made == byte[].class) {
      ConstantValue charset = new ConstantValue(test, String.class);
      charset.setValue(BYTES);
      from.add(charset);
    }
    return new MethodStatement(
        test, new GenericMethod(method, (Type) method.getDeclaringClass()), receiver, from);
  }

  static Statement insert(
      TestCase test, VariableReference container, List<VariableReference> entry) {
    Class<?> owner = container.getVariableClass();
    Method method;
    if (owner == Properties.class) {
      method = (Method) Kits.member(owner, "setProperty", String.class, String.class);
    } else if (entry.size() == 2) {
      method = (Method) Kits.member(owner, "put", Object.class, Object.class);
    } else {
      method = (Method) Kits.member(owner, "add", Object.class);
    }
    return new MethodStatement(
        test, new GenericMethod(method, container.getType()), container, entry);
  }
}
