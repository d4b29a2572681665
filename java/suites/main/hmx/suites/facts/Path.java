package hmx.suites.facts;

import com.googlecode.gentyref.GenericTypeReflector;
import hmx.fixes.mocks.MockAnswers;
import hmx.probes.recipes.RecipeFinder;
import hmx.shim.translate.JavaTypes;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.evosuite.testcase.TestCase;

/** An expression that leads from a variable or a captor to a value. */
final class Path {
  /** The position of the variable, or of the mock that was given the value. */
  final int root;

  final Snippet code;
  final int depth;

  /** Whether it goes only through what the objects hold, and not what they compute. */
  final boolean isHeld;

  /** The getter that it ends in, or null. */
  final Method lastCall;

  /** As far as the compiler is sure to know it. */
  private final Type type;

  private final Function<Run, Object> reader;

  Path(int root, Snippet code, Type type, Function<Run, Object> reader) {
    this(root, code, type, reader, 0, true, null);
  }

  private Path(
      int root,
      Snippet code,
      Type type,
      Function<Run, Object> reader,
      int depth,
      boolean isHeld,
      Method lastCall) {
    this.root = root;
    this.code = code;
    this.type = type;
    this.reader = reader;
    this.depth = depth;
    this.isHeld = isHeld;
    this.lastCall = lastCall;
  }

  static Path toVariable(TestCase test, int position) {
    return new Path(
        position,
        Snippet.variable(position),
        test.getReturnValue(position).getType(),
        run -> run.at(position));
  }

  /** Throws if the expression would. */
  Object read(Run run) {
    return reader.apply(run);
  }

  Class<?> declaredClass() {
    return isKnown(type) ? GenericTypeReflector.erase(type) : Object.class;
  }

  /** With a cast, if it needs one. */
  Path as(Class<?> wanted) {
    boolean suits =
        wanted.isAssignableFrom(declaredClass()) && JavaTypes.isSpelledOut(declaredClass());
    return suits
        ? this
        : new Path(
            root,
            Snippet.of("((", wanted, ") ", code, ")"),
            wanted,
            reader.andThen(wanted::cast),
            depth,
            isHeld,
            null);
  }

  /** Any argument must have a literal. */
  Path call(Method method, boolean holdsResult, Object... arguments) {
    List<Snippet> literals =
        Arrays.stream(arguments).map(Values::literal).collect(Collectors.toList());
    return new Path(
        root,
        Snippet.of(code, ".", method.getName(), "(", Snippet.list(literals), ")"),
        resultOf(method),
        reader.andThen(receiver -> invoke(method, receiver, arguments)),
        depth + 1,
        isHeld && holdsResult,
        arguments.length == 0 ? method : null);
  }

  /** A call of one of the JDK's containers, whose parameter is an index or else any object. */
  Path ask(Class<?> owner, String name, Object... arguments) {
    for (Method method : owner.getMethods()) {
      if (method.getName().equals(name) && method.getParameterCount() == arguments.length) {
        return as(owner).call(method, true, arguments);
      }
    }
    throw new IllegalArgumentException(owner + " has no " + name);
  }

  /** As the argument of a static method that shows it. */
  Path through(Method method) {
    return new Path(
        root,
        Snippet.of(method.getDeclaringClass(), ".", method.getName(), "(", code, ")"),
        method.getReturnType(),
        reader.andThen(value -> invoke(method, null, new Object[] {value})),
        depth + 1,
        isHeld,
        null);
  }

  Path length() {
    return new Path(
        root,
        Snippet.of(code, ".length"),
        int.class,
        reader.andThen(Array::getLength),
        depth + 1,
        isHeld,
        null);
  }

  Path element(int index) {
    return new Path(
        root,
        Snippet.of(code, "[", index, "]"),
        declaredClass().getComponentType(),
        reader.andThen(array -> Array.get(array, index)),
        depth + 1,
        isHeld,
        null);
  }

  private Type resultOf(Method method) {
    List<Type> exact = new ArrayList<>();
    RecipeFinder.attempt(
        () -> GenericTypeReflector.getExactReturnType(method, type), Path::isKnown, exact);
    return exact.isEmpty() ? method.getReturnType() : exact.get(0);
  }

  private static boolean isKnown(Type type) {
    return type instanceof Class || type instanceof ParameterizedType;
  }

  private static Object invoke(Method method, Object receiver, Object[] arguments) {
    try {
      return MockAnswers.invoke(method, receiver, arguments);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
