package hmx.probes.existing;

import hmx.fixes.Project;
import hmx.probes.recipes.Recipe;
import hmx.probes.recipes.RecipeFinder;
import hmx.shim.translate.JavaTypes;
import hmx.shim.translate.Literals;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.evosuite.runtime.mock.MockList;
import org.evosuite.setup.TestClusterUtils;
import org.evosuite.setup.TestUsageChecker;
import org.evosuite.testcase.DefaultTestCase;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.statements.ArrayStatement;
import org.evosuite.testcase.statements.AssignmentStatement;
import org.evosuite.testcase.statements.ClassPrimitiveStatement;
import org.evosuite.testcase.statements.NullStatement;
import org.evosuite.testcase.variable.ArrayIndex;
import org.evosuite.testcase.variable.ArrayReference;
import org.evosuite.testcase.variable.VariableReference;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Writes a transcript's statements. Each method gives null for what a suite may not hold. */
final class Scribe {
  private static final int MOST_STATEMENTS = 120;
  private static final int LONGEST_ARRAY = 32;

  /** In the order of their codes in a class file. */
  private static final String ARRAY_TYPES = "ZCFDBSIJ";

  /** The JDK's values and containers. Its other classes reach the machine, or chance. */
  private static final Pattern VALUES =
      Pattern.compile(
          "java\\.(lang\\.(String\\w*|CharSequence|Character|Boolean|Byte|Short|Integer|Long|Float|Double)"
              + "|util\\.(\\w*(List|Set|Map|Deque|Queue)|Collections?|Arrays|Optional|Locale|Properties)"
              + "|util\\.regex\\.Pattern|math\\.\\w+|nio\\.(\\w+Buffer|charset\\.\\w+)"
              + "|io\\.(String|CharArray|ByteArray|Buffered|InputStream)\\w+)");

  private static final Pattern FRAMEWORKS =
      Pattern.compile(
          "(junit|org\\.(junit|hamcrest|assertj|mockito|easymock|springframework\\.test)"
              + "|com\\.google\\.common\\.truth)\\..*");

  final TestCase test = new DefaultTestCase();

  /** Takes any receiver first, and for a constructor the object to be. */
  VariableReference call(MethodInsnNode call, List<? extends Term> operands) {
    return attempt(
        () -> {
          if (call.name.equals("mock") && call.owner.equals("org/mockito/Mockito")) {
            Class<?> mocked =
                load(((org.objectweb.asm.Type) operands.get(0).literal).getDescriptor());
            return write(RecipeFinder.blankMockOf(mocked), Collections.emptyList());
          }
          Class<?> owner = load("L" + call.owner + ";");
          boolean hasReceiver =
              call.getOpcode() != Opcodes.INVOKESTATIC && !call.name.equals("<init>");
          VariableReference receiver = hasReceiver ? operands.get(0).variable : null;
          Executable callee = mayUse(owner) ? find(owner, call) : null;
          if (callee == null
              || (hasReceiver && receiver == null && operands.get(0).literal == null)) {
            return null;
          }
          Type type =
              receiver != null && receiver.isAssignableTo(owner) ? receiver.getType() : owner;
          return write(
              RecipeFinder.of(callee, type),
              callee instanceof Constructor ? operands.subList(1, operands.size()) : operands);
        });
  }

  VariableReference constant(FieldInsnNode access) {
    return attempt(
        () -> {
          Class<?> owner = load("L" + access.owner + ";");
          Field field = owner.getDeclaredField(access.name);
          return (mayUse(owner) || owner.isEnum()) && TestUsageChecker.canUse(field)
              ? write(Recipe.of(field, owner), Collections.emptyList())
              : null;
        });
  }

  VariableReference array(AbstractInsnNode making, Term length) {
    return attempt(
        () -> {
          String element =
              making instanceof TypeInsnNode
                  ? org.objectweb.asm.Type.getObjectType(((TypeInsnNode) making).desc)
                      .getDescriptor()
                  : "" + ARRAY_TYPES.charAt(((IntInsnNode) making).operand - Opcodes.T_BOOLEAN);
          Class<?> type = Array.newInstance(load(element), 0).getClass();
          boolean isFit =
              length.literal instanceof Integer
                  && (Integer) length.literal <= LONGEST_ARRAY
                  && !type.getComponentType().isArray()
                  && JavaTypes.isSpelledOut(type);
          return isFit
              ? test.addStatement(new ArrayStatement(test, type, (Integer) length.literal))
              : null;
        });
  }

  void store(Term array, Term index, Term value) {
    if (array.variable instanceof ArrayReference && index.literal instanceof Integer) {
      attempt(
          () -> {
            VariableReference stored = operand(value, array.variable.getComponentType());
            ArrayIndex place =
                new ArrayIndex(test, (ArrayReference) array.variable, (Integer) index.literal);
            return test.addStatement(new AssignmentStatement(test, place, stored));
          });
    }
  }

  private VariableReference write(Recipe recipe, List<? extends Term> operands) {
    if (recipe == null) {
      return null;
    }
    List<VariableReference> variables = new ArrayList<>();
    for (int i = 0; i < recipe.operands.size(); i++) {
      variables.add(operand(operands.get(i), recipe.operands.get(i)));
    }
    return test.addStatement(recipe.write(test, variables));
  }

  /** What is unknown becomes a null or a zero, for the search to vary. */
  private VariableReference operand(Term term, Type wanted) {
    Class<?> raw =
        JavaTypes.rawClassOf(wanted) == null ? Object[].class : JavaTypes.rawClassOf(wanted);
    Class<?> boxed = MethodType.methodType(raw).wrap().returnType();
    if (term.variable != null
        && (term.variable.isAssignableTo(wanted)
            || boxed.isAssignableFrom(term.variable.getVariableClass()))) {
      return term.variable;
    } else if (term.literal instanceof org.objectweb.asm.Type && raw == Class.class) {
      return test.addStatement(
          new ClassPrimitiveStatement(
              test, load(((org.objectweb.asm.Type) term.literal).getDescriptor())));
    }
    Object value = fitted(term.literal == null && raw.isPrimitive() ? 0 : term.literal, boxed);
    return test.addStatement(
        value == null ? new NullStatement(test, wanted) : Literals.create(test, value));
  }

  /** A class file has an int for every smaller type, and a row has text for every type. */
  private static Object fitted(Object literal, Class<?> boxed) {
    if (literal == null || literal instanceof org.objectweb.asm.Type) {
      return null;
    } else if (boxed.isInstance(literal)) {
      return literal;
    } else if (boxed == Boolean.class) {
      return literal.toString().matches("1|true");
    } else if (boxed == Character.class) {
      return literal instanceof Integer ? (char) (int) literal : literal.toString().charAt(0);
    }
    Number number =
        literal instanceof Number ? (Number) literal : new BigDecimal(literal.toString());
    Object[] each = {
      number.intValue(),
      number.longValue(),
      number.doubleValue(),
      number.floatValue(),
      number.shortValue(),
      number.byteValue()
    };
    return Arrays.stream(each).filter(boxed::isInstance).findFirst().orElse(null);
  }

  /** A class that the host has a stand-in for must not appear as itself. */
  private static boolean mayUse(Class<?> type) {
    return (Project.owns(type)
            ? !FRAMEWORKS.matcher(type.getName()).matches()
            : VALUES.matcher(type.getName()).matches())
        && !MockList.shouldBeMocked(type.getName())
        && TestUsageChecker.canUse(type);
  }

  private static Executable find(Class<?> owner, MethodInsnNode call) {
    for (Constructor<?> each : TestClusterUtils.getConstructors(owner)) {
      if (call.name.equals("<init>")
          && org.objectweb.asm.Type.getConstructorDescriptor(each).equals(call.desc)) {
        return TestUsageChecker.canUse(each) ? each : null;
      }
    }
    for (Method each : TestClusterUtils.getMethods(owner)) {
      if (each.getName().equals(call.name)
          && org.objectweb.asm.Type.getMethodDescriptor(each).equals(call.desc)) {
        boolean isQuery =
            !Project.owns(owner)
                && !Modifier.isStatic(each.getModifiers())
                && each.getParameterCount() == 0
                && each.getReturnType().isPrimitive();
        return !isQuery && TestUsageChecker.canUse(each, owner) ? each : null;
      }
    }
    return null;
  }

  private static Class<?> load(String descriptor) {
    return MethodType.fromMethodDescriptorString("()" + descriptor, Project.loader()).returnType();
  }

  /** A statement that cannot be written costs only itself. */
  private VariableReference attempt(Writing writing) {
    int size = test.size();
    try {
      return size < MOST_STATEMENTS ? writing.write() : null;
    } catch (ReflectiveOperationException | RuntimeException | LinkageError | AssertionError e) {
      test.chop(size);
      return null;
    }
  }

  private interface Writing {
    VariableReference write() throws ReflectiveOperationException;
  }
}
