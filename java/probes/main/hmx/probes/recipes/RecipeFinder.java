package hmx.probes.recipes;

import hmx.shim.bridge.Advisor;
import hmx.shim.translate.JavaTypes;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** All that tests can do with a type. It reads the host's tables once, as it is made. */
public final class RecipeFinder {
  private final Makers makers;
  private final NamedClasses named = new NamedClasses();
  private final Calls calls = new Calls(named.underTest);

  public RecipeFinder(Advisor advisor) {
    makers = new Makers(advisor);
  }

  /** The subtypes that the class under test names. */
  public List<Type> kindsOf(Type type) {
    List<Type> kinds = new ArrayList<>();
    for (Class<?> each : named.usable) {
      if (isUsual(type) && each != type && JavaTypes.rawClassOf(type).isAssignableFrom(each)) {
        attempt(() -> fitted(each, type), JavaTypes::isSpelledOut, kinds);
      }
    }
    return kinds;
  }

  public List<Recipe> makersOf(Type type) {
    if (!isUsual(type) || type == Object.class) {
      return Collections.emptyList();
    } else if (JavaTypes.rawClassOf(type) != Class.class) {
      return makers.of(type);
    }
    List<Recipe> literals = new ArrayList<>();
    named.usable.forEach(each -> attempt(() -> Recipe.literal(each), literals));
    literals.removeIf(each -> !JavaTypes.admits(type, each.result));
    return literals;
  }

  /** Null if the type is not to be mocked. */
  public Recipe mockOf(Type type, List<Recipe> makers) {
    List<Recipe> mock = new ArrayList<>();
    attempt(() -> isUsual(type) && type != Object.class ? Mocks.blank(type, makers) : null, mock);
    return mock.isEmpty() ? null : mock.get(0);
  }

  public List<Recipe> callsOn(Type type) {
    return isUsual(type) ? calls.on(type) : Collections.emptyList();
  }

  /** For a call that is known already, on an object of that type. Null if no test can write it. */
  public static Recipe of(Executable callee, Type owner) {
    Bindings bindings = new Bindings();
    Type[] arguments = bindings.argumentsOf(callee);
    boolean isRaw = owner instanceof Class && !Modifier.isStatic(callee.getModifiers());
    Type type = isRaw ? bindings.typeOf((Class<?>) owner) : owner;
    List<Recipe> found = new ArrayList<>();
    attempt(
        () ->
            callee instanceof Method
                ? Recipe.of((Method) callee, type, arguments)
                : Recipe.of((Constructor<?>) callee, type, arguments),
        found);
    return found.isEmpty() ? null : found.get(0);
  }

  /** Null if the class is not to be mocked. */
  public static Recipe blankMockOf(Class<?> type) {
    return Mocks.blank(new Bindings().typeOf(type), Collections.emptyList());
  }

  static void attempt(Supplier<Recipe> make, List<Recipe> into) {
    attempt(make, Recipe::isSpelledOut, into);
  }

  /** One member whose types are missing, or too intricate for the host, costs only itself. */
  public static <T> boolean attempt(Supplier<T> make, Predicate<T> isUsable, Collection<T> into) {
    try {
      T made = make.get();
      return made != null && isUsable.test(made) && into.add(made);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      return false;
    }
  }

  private static Type fitted(Class<?> subtype, Type type) {
    Bindings bindings = new Bindings();
    bindings.fit(Bindings.patternOf(subtype), type);
    Type kind = bindings.typeOf(subtype);
    return kind != null && !kind.equals(type) && JavaTypes.admits(type, kind) ? kind : null;
  }

  private static boolean isUsual(Type type) {
    Class<?> raw = JavaTypes.rawClassOf(type);
    return raw != null && !raw.isArray() && JavaTypes.isSpelledOut(type);
  }
}
