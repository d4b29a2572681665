package hmx.suites.sharpen;

import hmx.fixes.Project;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.evosuite.assertion.Inspector;
import org.evosuite.assertion.InspectorManager;
import org.evosuite.setup.TestUsageChecker;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.execution.Scope;
import org.evosuite.testcase.statements.ArrayStatement;
import org.evosuite.testcase.statements.ConstructorStatement;
import org.evosuite.testcase.statements.MethodStatement;
import org.evosuite.testcase.statements.Statement;
import org.evosuite.testcase.variable.VariableReference;

/** Lists the chains that a test which has just run can be given. */
final class GetterChains {
  private static final int MOST_PAID = 48;

  /** By their names, these are questions and not commands. */
  private static final Pattern GETTER =
      Pattern.compile("(get|is|has|to|as)\\p{Lu}\\w*|get|size|length|keySet|values");

  private final List<GetterChain> free = new ArrayList<>();
  private final List<GetterChain> paid = new ArrayList<>();
  private final ClassValue<List<Method>> getters =
      new ClassValue<List<Method>>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
          return Arrays.stream(type.getMethods())
              .filter(GetterChains::isGetter)
              .sorted(Comparator.comparing(Method::getName))
              .collect(Collectors.toList());
        }
      };

  /** The cheapest first, and then those of the newest objects. Runs on the test's thread. */
  List<GetterChain> of(TestCase test, Scope scope) {
    free.clear();
    paid.clear();
    for (int position = test.size() - 1; position >= 0; position--) {
      Statement statement = test.getStatement(position);
      VariableReference variable = statement.getReturnValue();
      boolean makes =
          statement instanceof MethodStatement
              || statement instanceof ConstructorStatement
              || statement instanceof ArrayStatement;
      Object value = makes ? scope.getObject(variable) : null;
      if (value != null && !AssertedValues.isPlain(value.getClass())) {
        addChainsAt(position, variable.getVariableClass(), value);
      }
    }
    paid.sort(Comparator.comparingInt(GetterChain::statements));
    List<GetterChain> chains = new ArrayList<>(free);
    chains.addAll(paid.subList(0, Math.min(paid.size(), MOST_PAID)));
    return chains;
  }

  private void addChainsAt(int position, Class<?> type, Object value) {
    List<Method> inspectors = new ArrayList<>();
    for (Inspector inspector : InspectorManager.getInstance().getInspectors(type)) {
      inspectors.add(inspector.getMethod());
      free.add(new GetterChain(position, true, inspector.getMethod()));
    }
    Method text = Texts.of(type, value);
    if (text != null && inspectors.stream().noneMatch(each -> each.getName().equals("toString"))) {
      paid.add(new GetterChain(position, false, text));
    }
    for (Method getter : gettersOf(type)) {
      if (!AssertedValues.isPlain(getter.getReturnType())) {
        addChainsThrough(position, getter, GetterChain.invoke(getter, value));
      } else if (!inspectors.contains(getter)) {
        paid.add(new GetterChain(position, false, getter));
      }
    }
  }

  private void addChainsThrough(int position, Method getter, Object part) {
    if (part == AssertedValues.FAILED) {
      return;
    }
    paid.add(new GetterChain(position, false, getter));
    if (part == null || AssertedValues.isPlain(part.getClass())) {
      return;
    }
    Method text = Texts.of(getter.getReturnType(), part);
    if (text != null) {
      paid.add(new GetterChain(position, false, getter, text));
    } else {
      for (Method next : gettersOf(getter.getReturnType())) {
        if (AssertedValues.isPlain(next.getReturnType())) {
          paid.add(new GetterChain(position, false, getter, next));
        }
      }
    }
  }

  private List<Method> gettersOf(Class<?> type) {
    return Project.owns(type) ? getters.get(type) : new ArrayList<>();
  }

  private static boolean isGetter(Method method) {
    Class<?> result = method.getReturnType();
    boolean suits =
        GETTER.matcher(method.getName()).matches()
            && !method.getName().equals("toString")
            && method.getParameterCount() == 0
            && method.getTypeParameters().length == 0
            && !Modifier.isStatic(method.getModifiers())
            && !method.isSynthetic()
            && Project.owns(method.getDeclaringClass())
            && result != void.class
            && (result.isPrimitive() || result == Object.class || TestUsageChecker.canUse(result))
            && TestUsageChecker.canUse(method);
    if (suits) {
      // Its class may be private to the package.
      method.setAccessible(true);
    }
    return suits;
  }
}
