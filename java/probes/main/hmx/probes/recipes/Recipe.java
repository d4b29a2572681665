package hmx.probes.recipes;

import hmx.shim.translate.JavaTypes;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.statements.ClassPrimitiveStatement;
import org.evosuite.testcase.statements.ConstructorStatement;
import org.evosuite.testcase.statements.FieldStatement;
import org.evosuite.testcase.statements.MethodStatement;
import org.evosuite.testcase.statements.Statement;
import org.evosuite.testcase.variable.VariableReference;
import org.evosuite.utils.ParameterizedTypeImpl;
import org.evosuite.utils.generic.GenericAccessibleObject;
import org.evosuite.utils.generic.GenericClass;
import org.evosuite.utils.generic.GenericConstructor;
import org.evosuite.utils.generic.GenericField;
import org.evosuite.utils.generic.GenericMethod;

/** One statement with its type arguments settled, which lacks only its operands. */
public final class Recipe {
  /** Null for a static field, a class literal or a mock. */
  public final Executable callee;

  public final Type result;

  /** Any receiver first. */
  public final List<Type> operands;

  private final Object member;
  private final BiFunction<TestCase, List<VariableReference>, Statement> writer;

  Recipe(
      Object member,
      Type result,
      List<Type> operands,
      BiFunction<TestCase, List<VariableReference>, Statement> writer) {
    callee = member instanceof Executable ? (Executable) member : null;
    this.member = member;
    this.result = result;
    this.operands = operands;
    this.writer = writer;
  }

  static Recipe of(Constructor<?> constructor, Type owner, Type[] arguments) {
    GenericConstructor call = new GenericConstructor(constructor, owner);
    settle(call, arguments);
    return new Recipe(
        constructor,
        call.getReturnType(),
        Arrays.asList(call.getParameterTypes()),
        (test, from) -> new ConstructorStatement(test, call.copy(), from));
  }

  static Recipe of(Method method, Type owner, Type[] arguments) {
    GenericMethod call = new GenericMethod(method, owner);
    settle(call, arguments);
    boolean isStatic = Modifier.isStatic(method.getModifiers());
    List<Type> operands = new ArrayList<>(Arrays.asList(call.getParameterTypes()));
    if (!isStatic) {
      operands.add(0, owner);
    }
    return new Recipe(
        method,
        call.getReturnType(),
        operands,
        (test, from) ->
            new MethodStatement(test, call.copy(), isStatic ? null : from.remove(0), from));
  }

  public static Recipe of(Field field, Class<?> owner) {
    return new Recipe(
        field,
        field.getGenericType(),
        Collections.emptyList(),
        (test, from) -> new FieldStatement(test, new GenericField(field, owner), null));
  }

  static Recipe literal(Class<?> value) {
    return new Recipe(
        value,
        new ParameterizedTypeImpl(Class.class, new Type[] {value}, null),
        Collections.emptyList(),
        (test, from) -> new ClassPrimitiveStatement(test, value));
  }

  public Statement write(TestCase test, List<VariableReference> from) {
    return writer.apply(test, from);
  }

  public boolean isMock() {
    return member instanceof List;
  }

  boolean isSpelledOut() {
    return JavaTypes.isSpelledOut(result) && operands.stream().allMatch(JavaTypes::isSpelledOut);
  }

  /** {@code GenericClass} is a class or an interface, by the host, so a field makes one for us. */
  private static void settle(GenericAccessibleObject<?> call, Type[] arguments) {
    List<GenericClass> classes = new ArrayList<>();
    for (Type argument : arguments) {
      classes.add(new GenericField(Recipe.class.getFields()[0], argument).getOwnerClass());
    }
    call.setTypeParameters(classes);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Recipe
        && member.equals(((Recipe) other).member)
        && result.equals(((Recipe) other).result)
        && operands.equals(((Recipe) other).operands);
  }

  @Override
  public int hashCode() {
    return member.hashCode();
  }
}
