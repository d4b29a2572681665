package hmx.fixes.mocks;

import com.googlecode.gentyref.GenericTypeReflector;
import hmx.agent.Options;
import hmx.weave.At;
import hmx.weave.Fix;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evosuite.setup.TestUsageChecker;
import org.evosuite.shaded.org.mockito.stubbing.OngoingStubbing;
import org.evosuite.testcase.fm.MethodDescriptor;
import org.evosuite.testcase.statements.FunctionalMockStatement;
import org.evosuite.utils.generic.GenericMethod;

/**
 * A mock of {@code <S extends T> S save(S)} answers with an object of another type, and a written
 * mock does not match null or a call through a generic interface. With the {@code extended} preset,
 * such a method can also return its argument.
 */
@Fix(id = "fitting-answers", hosts = "releases")
public final class FittingAnswers {
  private static final String ONLY_NULLS = "doReturn\\((\\([^\"\\n]+?\\) ?null(, )?)+\\)";

  private FittingAnswers() {}

  /** The bound of a result that is the method's own type variable, or null if it has none. */
  public static Type boundOf(GenericMethod call) {
    Type result = call.getMethod().getGenericReturnType();
    Class<?> bound = isOwnVariable(result) ? erase(result, call) : Object.class;
    return bound == Object.class ? null : bound;
  }

  /** As the mock's type has it. */
  private static Class<?> erase(Type variable, GenericMethod call) {
    Type result = variable;
    while (isOwnVariable(result)) {
      result = ((TypeVariable<?>) result).getBounds()[0];
    }
    if (result instanceof TypeVariable) {
      @SuppressWarnings("unchecked") // It is not a method's, so it is a class's.
      TypeVariable<? extends Class<?>> ofClass = (TypeVariable<? extends Class<?>>) result;
      Type given = GenericTypeReflector.getTypeParameter(call.getOwnerType(), ofClass);
      result = given == null ? result : given;
    }
    return GenericTypeReflector.erase(result);
  }

  @At.Call(
      in = "FunctionalMockStatement#updateMockedMethods",
      to = "GenericMethod#getGeneratedType")
  public static Type typeFor(GenericMethod call) {
    Type chosen = call.getGeneratedType();
    Type bound = boundOf(call);
    return bound == null || ((Class<?>) bound).isAssignableFrom(GenericTypeReflector.erase(chosen))
        ? chosen
        : bound;
  }

  /** The place of the argument that the method can return, or -1. */
  public static int echoed(Method method) {
    Type result = method.getGenericReturnType();
    return isOwnVariable(result) && Options.isExtended()
        ? Arrays.asList(method.getGenericParameterTypes()).indexOf(result)
        : -1;
  }

  @At.Call(in = "FunctionalMockStatement$1", to = "OngoingStubbing#thenReturn")
  public static OngoingStubbing<Object> give(OngoingStubbing<Object> stub, Object answer) {
    return answer == null ? echo(stub) : stub.thenReturn(answer);
  }

  @At.Call(in = "FunctionalMockStatement$1", to = "OngoingStubbing#thenReturn")
  public static OngoingStubbing<Object> give(
      OngoingStubbing<Object> stub, Object first, Object[] rest) {
    return first == null && Arrays.stream(rest).allMatch(Objects::isNull)
        ? echo(stub)
        : stub.thenReturn(first, rest);
  }

  @At.Operand(in = "TestCodeVisitor#visitFunctionalMockStatement", to = "TestCodeVisitor#testCode")
  public static String write(String source, FunctionalMockStatement mock) {
    String written = source;
    for (MethodDescriptor call : mock.getMockedMethods()) {
      String stub = "." + call.getMethodName() + "(" + call.getInputParameterMatchers() + ");";
      int place = echoed(call.getMethod());
      if (place >= 0) {
        written =
            written.replaceAll(
                ONLY_NULLS + "(?=\\.when\\([\\w$]+\\)" + Pattern.quote(stub) + ")",
                "doAnswer(call -> call.getArgument(" + place + "))");
      }
      String matching = "." + call.getMethodName() + "(" + matchers(call) + ");";
      written =
          written.replaceAll(
              "(?m)(?<=\\.when\\()([\\w$]+\\))" + Pattern.quote(stub) + "$",
              Matcher.quoteReplacement(castFor(call, mock))
                  + "$1"
                  + Matcher.quoteReplacement(matching));
    }
    return written;
  }

  /**
   * An instrumented class has one more interface than its signature names. So Mockito loses its
   * bridges, and takes {@code compareTo(T)} and {@code compareTo(Money)} for two methods.
   */
  private static String castFor(MethodDescriptor call, FunctionalMockStatement mock) {
    Class<?> owner = call.getMethod().getDeclaringClass();
    boolean isBridged =
        owner.isInterface()
            && !mock.getTargetClass().isInterface()
            && TestUsageChecker.canUse(owner)
            && Arrays.stream(call.getMethod().getGenericParameterTypes())
                .anyMatch(each -> each instanceof TypeVariable && !isOwnVariable(each));
    return isBridged ? "(" + owner.getCanonicalName() + ") " : "";
  }

  /** The search matched null too, which {@code any(X.class)} does not. */
  private static String matchers(MethodDescriptor call) {
    String[] matchers = call.getInputParameterMatchers().split(" , ");
    Type[] parameters = call.getMethod().getGenericParameterTypes();
    for (int i = 0; i < parameters.length && matchers.length == parameters.length; i++) {
      matchers[i] = matchers[i].replaceFirst("^any\\((?!\\))", "nullable(");
      if (isOwnVariable(parameters[i]) && matchers[i].startsWith("nullable(")) {
        Class<?> bound = erase(parameters[i], call.getGenericMethod());
        matchers[i] = "nullable(" + bound.getCanonicalName() + ".class)";
      }
    }
    return String.join(" , ", matchers);
  }

  private static OngoingStubbing<Object> echo(OngoingStubbing<Object> stub) {
    return stub.thenAnswer(
        call -> {
          int place = echoed(call.getMethod());
          return place < 0 ? null : call.getArguments()[place];
        });
  }

  private static boolean isOwnVariable(Type type) {
    return type instanceof TypeVariable
        && ((TypeVariable<?>) type).getGenericDeclaration() instanceof Method;
  }
}
