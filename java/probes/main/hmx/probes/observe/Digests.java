package hmx.probes.observe;

import hmx.fixes.Project;
import hmx.fixes.runtime.standins.RealCalls;
import hmx.weave.Fields;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evosuite.shaded.org.mockito.Mockito;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.execution.Scope;
import org.evosuite.testcase.statements.FunctionalMockStatement;
import org.evosuite.testcase.statements.MethodStatement;
import org.evosuite.testcase.statements.Statement;
import org.evosuite.testcase.variable.VariableReference;

/** Hashes what an object holds, the same in any run, and without running the project's code. */
final class Digests {
  private static final int DEEPEST = 3;
  private static final int MOST_PARTS = 12;

  /** The first of an object's own. */
  static final ClassValue<List<Field>> FIELDS =
      new ClassValue<List<Field>>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          List<Field> fields = new ArrayList<>();
          for (Class<?> owner = type;
              owner != null && Project.owns(owner);
              owner = owner.getSuperclass()) {
            try {
              fields.addAll(Arrays.asList(owner.getDeclaredFields()));
            } catch (LinkageError e) {
              break;
            }
          }
          fields.removeIf(field -> Modifier.isStatic(field.getModifiers()));
          fields.forEach(field -> field.setAccessible(true));
          return fields.subList(0, Math.min(fields.size(), MOST_PARTS));
        }
      };

  private Digests() {}

  /**
   * Of all that a trial has left: its last call's result or else its objects, and the objects that
   * its mocks were given.
   */
  static int of(TestCase test, Scope scope) {
    List<Object> left = new ArrayList<>();
    Statement last = test.getStatement(test.size() - 1);
    if (!last.getReturnValue().isVoid()) {
      left.add(scope.getObject(last.getReturnValue()));
    } else if (last instanceof MethodStatement) {
      for (VariableReference each : last.getUniqueVariableReferences()) {
        left.add(
            each.isVoid() || each.isPrimitive() || each.isString() ? null : scope.getObject(each));
      }
    }
    for (Statement each : test) {
      Object mock =
          each instanceof FunctionalMockStatement ? scope.getObject(each.getReturnValue()) : null;
      if (mock != null && RealCalls.isMock(mock.getClass())) {
        Mockito.mockingDetails(mock).getInvocations().stream()
            .limit(MOST_PARTS)
            .forEach(
                call ->
                    Arrays.stream(call.getArguments())
                        .filter(
                            argument -> !(argument instanceof Number || argument instanceof String))
                        .forEach(left::add));
      }
    }
    try {
      return left.stream()
          .mapToInt(part -> of(part, 0))
          .reduce(0, (hash, part) -> 31 * hash + part);
    } catch (ConcurrentModificationException e) {
      return 0;
    }
  }

  private static int of(Object value, int depth) {
    if (value == null || value instanceof Enum) {
      return value == null ? 0 : ((Enum<?>) value).ordinal() + 1;
    }
    Class<?> type = value.getClass();
    boolean isOfJdk = type.getClassLoader() == null;
    if (isOfJdk
        && (value instanceof String
            || value instanceof Boolean
            || value instanceof Character
            || value instanceof Temporal
            || (value instanceof Number && !type.getName().contains("Atomic")))) {
      return value.hashCode();
    }
    int hash = 1;
    for (Iterator<?> parts =
            partsOf(value, type).limit(depth < DEEPEST ? MOST_PARTS : 0).iterator();
        parts.hasNext(); ) {
      int part = Integer.rotateLeft(0x9E3779B1 * (of(parts.next(), depth + 1) + 1), 13);
      // A hashed container has no order that repeats.
      hash = (value instanceof Set || value instanceof Map ? hash : 31 * hash) + part;
    }
    return hash;
  }

  private static Stream<?> partsOf(Object value, Class<?> type) {
    if (type.isArray()) {
      return IntStream.range(0, Array.getLength(value)).mapToObj(index -> Array.get(value, index));
    } else if (value instanceof Optional) {
      return Stream.of((Object) ((Optional<?>) value).orElse(null));
    }
    // A view or a wrapper may have the project's code behind it, and a large hashed one shows
    // chance parts.
    boolean isSafe = type.getName().startsWith("java.util.") && !type.getName().contains("$");
    if (isSafe && value instanceof Collection) {
      return ((Collection<?>) value).size() > MOST_PARTS
          ? Stream.of(((Collection<?>) value).size())
          : ((Collection<?>) value).stream();
    } else if (isSafe && value instanceof Map) {
      return ((Map<?, ?>) value).size() > MOST_PARTS
          ? Stream.of(((Map<?, ?>) value).size())
          : ((Map<?, ?>) value).values().stream();
    }
    return FIELDS.get(type).stream().map(field -> Fields.get(field, value));
  }
}
