package hmx.probes.objects;

import hmx.weave.At;
import hmx.weave.Fields;
import hmx.weave.Fix;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.TestCodeVisitor;
import org.evosuite.testcase.statements.MethodStatement;
import org.evosuite.testcase.statements.Statement;

/**
 * Writes the search's setters as calls of a method that the suite has. It needs no private name.
 */
@Fix.PartOf(Injection.class)
public final class WrittenInjection {
  private static final Field SOURCE = Fields.of(TestCodeVisitor.class, "testCode");
  private static final Pattern KEY = Pattern.compile("[=(]\"?([\\w${}.:-]*\\w[\\w${}.:-]*)\"?[,)]");
  private static final String METHOD =
      String.join(
          System.lineSeparator(),
          "",
          "  // Fills a field as a container would: by its type, and among several by a key or a"
              + " name.",
          "  private static void inject(Object target, Class<?> type, Object value, String... key)"
              + " {",
          "    for (Class<?> owner = target.getClass(); owner != null; owner ="
              + " owner.getSuperclass()) {",
          "      for (java.lang.reflect.Field field : owner.getDeclaredFields()) {",
          "        String words = \"<\" + field.getName() + \">\" +"
              + " java.util.Arrays.toString(field.getAnnotations());",
          "        if (field.getType() == type &&"
              + " !java.lang.reflect.Modifier.isStatic(field.getModifiers())",
          "            && (key.length == 0 || words.contains(key[0]))) {",
          "          try {",
          "            field.setAccessible(true);",
          "            field.set(target, value);",
          "            return;",
          "          } catch (IllegalAccessException e) {",
          "            throw new AssertionError(e);",
          "          }",
          "        }",
          "      }",
          "    }",
          "    throw new AssertionError(\"There is no field for a \" + type.getName());",
          "  }",
          "");

  private WrittenInjection() {}

  @At.SkipIf(in = "TestCodeVisitor#visitMethodStatement")
  public static boolean write(@At.This TestCodeVisitor visitor, MethodStatement statement) {
    if (!isSetter(statement)) {
      return false;
    }
    Method setter = statement.getMethod().getMethod();
    String key = keyOf(setter, statement.getCallee().getVariableClass());
    Fields.set(
        SOURCE,
        visitor,
        String.format(
            "%sinject(%s, %s.class, %s%s);%n",
            visitor.getCode(),
            visitor.getVariableName(statement.getCallee()),
            visitor.getClassName(setter.getParameterTypes()[0]),
            visitor.getVariableName(statement.getParameterReferences().get(0)),
            key == null ? "" : ", \"" + key + "\""));
    return true;
  }

  @At.Return(in = "TestSuiteWriter#getFooter")
  public static String addMethod(String footer, @At.Field List<TestCase> testCases) {
    boolean isUsed = false;
    for (TestCase test : testCases) {
      for (Statement statement : test) {
        isUsed |= isSetter(statement);
      }
    }
    return isUsed ? METHOD + footer : footer;
  }

  public static boolean isSetter(Statement statement) {
    return statement instanceof MethodStatement
        && ((MethodStatement) statement).getMethod().getName().startsWith(Injection.SETTER);
  }

  /** Null if the type says it all. A word of its annotations outlasts a renaming. */
  private static String keyOf(Method setter, Class<?> target) {
    Field own =
        Fields.of(
            setter.getDeclaringClass(), setter.getName().substring(Injection.SETTER.length()));
    List<String> others = new ArrayList<>();
    for (Class<?> owner = target; owner != null; owner = owner.getSuperclass()) {
      for (Field field : owner.getDeclaredFields()) {
        if (field.getType() == own.getType()
            && !Modifier.isStatic(field.getModifiers())
            && !field.equals(own)) {
          others.add(field.getName() + Arrays.toString(field.getAnnotations()));
        }
      }
    }
    if (others.isEmpty()) {
      return null;
    }
    for (Matcher word = KEY.matcher(Arrays.toString(own.getAnnotations())); word.find(); ) {
      String key = word.group(1);
      if (!key.matches("true|false") && others.stream().noneMatch(other -> other.contains(key))) {
        return key;
      }
    }
    return "<" + own.getName() + ">";
  }
}
