package hmx.suites.facts;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evosuite.shaded.org.mockito.invocation.Invocation;
import org.evosuite.testcase.TestCase;

/** A call of a mock, with each argument that a test can name, and a hole for any other. */
final class CallPattern {
  final int mock;
  final Method method;

  /** Null for a hole. */
  private final List<Argument> arguments = new ArrayList<>();

  private static final class Argument {
    final Snippet code;
    final Class<?> type;
    final Function<Run, Object> value;

    Argument(Snippet code, Class<?> type, Function<Run, Object> value) {
      this.code = code;
      this.type = type;
      this.value = value;
    }
  }

  /** Any call of the method. */
  CallPattern(int mock, Method method) {
    this.mock = mock;
    this.method = method;
    arguments.addAll(Collections.nCopies(method.getParameterCount(), null));
  }

  /** It may name the variables before {@code end}. */
  CallPattern(Run run, int mock, Invocation call, int end) {
    this.mock = mock;
    method = call.getMethod();
    for (Object value : call.getArguments()) {
      arguments.add(name(value, parameter(arguments.size()), run, end));
    }
  }

  int size() {
    return arguments.size();
  }

  boolean isHole(int place) {
    return arguments.get(place) == null;
  }

  void open(int place) {
    arguments.set(place, null);
  }

  Class<?> parameter(int place) {
    Class<?>[] types = method.getParameterTypes();
    return method.isVarArgs() && place >= types.length - 1
        ? types[types.length - 1].getComponentType()
        : types[place];
  }

  boolean matches(Invocation call, Run run) {
    Object[] given = call.getArguments();
    return call.getMethod().equals(method)
        && given.length == size()
        && IntStream.range(0, size())
            .allMatch(
                place ->
                    isHole(place)
                        || Objects.deepEquals(arguments.get(place).value.apply(run), given[place]));
  }

  List<Invocation> callsIn(Run run) {
    return run.callsOf(mock).stream()
        .filter(call -> matches(call, run))
        .collect(Collectors.toList());
  }

  /** From the dot on. A hole takes anything, unless it has one of these matchers. */
  Snippet write(TestCase test, Map<Integer, Snippet> matchers) {
    boolean isOverloaded =
        Arrays.stream(test.getReturnValue(mock).getVariableClass().getMethods())
            .anyMatch(
                other ->
                    other.getName().equals(method.getName())
                        && !Arrays.equals(other.getParameterTypes(), method.getParameterTypes())
                        && (other.getParameterCount() == size() || other.isVarArgs()));
    List<Snippet> written = new ArrayList<>();
    for (int place = 0; place < size(); place++) {
      Argument argument = arguments.get(place);
      Class<?> type = parameter(place);
      Snippet code =
          argument == null
              ? matchers.getOrDefault(place, anything(type))
              : arguments.contains(null) ? Snippet.of("eq(", argument.code, ")") : argument.code;
      boolean isNull = argument != null && argument.type == null;
      boolean isVague =
          (isOverloaded && (argument == null || argument.type != type))
              || (isNull && method.isVarArgs());
      written.add(isVague && !type.isPrimitive() ? Snippet.of("(", type, ") ", code) : code);
    }
    return Snippet.of(".", method.getName(), "(", Snippet.list(written), ")");
  }

  private static Snippet anything(Class<?> type) {
    String name = type.getName();
    return Snippet.of(
        type.isPrimitive()
            ? "any" + Character.toUpperCase(name.charAt(0)) + name.substring(1) + "()"
            : "any()");
  }

  private static Argument name(Object value, Class<?> parameter, Run run, int end) {
    Snippet literal = value == null ? Snippet.of("null") : Values.literal(value);
    if (literal != null) {
      return new Argument(literal, value == null ? null : value.getClass(), later -> value);
    }
    int position = value instanceof String ? -1 : run.positionOf(value);
    Class<?> type =
        position < 0 || position >= end
            ? null
            : run.test.getReturnValue(position).getVariableClass();
    return type != null && parameter.isAssignableFrom(type)
        ? new Argument(Snippet.variable(position), type, later -> later.at(position))
        : null;
  }
}
