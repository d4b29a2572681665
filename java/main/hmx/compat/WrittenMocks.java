package hmx.compat;

import hmx.compat.source.Answers;
import java.lang.reflect.Method;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.regex.Pattern;
import org.evosuite.shaded.org.mockito.invocation.InvocationOnMock;
import org.evosuite.shaded.org.mockito.listeners.MethodInvocationReport;
import org.evosuite.testcase.fm.MethodDescriptor;
import org.evosuite.testcase.statements.FunctionalMockStatement;

/**
 * As it writes a mock, the host gives each call that lacks an answer a null. In the search Mockito
 * repeated the last answer, or gave an empty value. Such a mock is now written as it ran.
 */
public final class WrittenMocks {
  /** The results for which Mockito's default is not the host's. */
  private static final Pattern NOT_NULL =
      Pattern.compile(
          "byte|char|java\\.time\\.Duration|java\\.util\\..*"
              + "|java\\.lang\\.(Iterable|Boolean|Byte|Character|Short|Integer|Long|Float|Double)");

  private static final ThreadLocal<Boolean> IS_LENIENT = ThreadLocal.withInitial(() -> false);

  /** For each run of a mock, the methods that were given a null, and in which places. */
  private static final Map<Object, Map<Method, BitSet>> NULLS = new WeakHashMap<>();

  private WrittenMocks() {}

  /** Runs as the host's listener hears of a call. */
  public static void noteNulls(Object listener, MethodInvocationReport report) {
    InvocationOnMock call = (InvocationOnMock) report.getInvocation();
    Object[] arguments = call.getArguments();
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i] == null) {
        synchronized (NULLS) {
          NULLS
              .computeIfAbsent(listener, key -> new HashMap<>())
              .computeIfAbsent(call.getMethod(), key -> new BitSet())
              .set(i);
        }
      }
    }
  }

  /** Stands in for {@code doesNeedToUpdateInputs}. */
  public static boolean isToBeFilled(FunctionalMockStatement mock) {
    boolean isLenient =
        MockCalls.asked(mock).stream()
            .anyMatch(call -> wouldChange(mock, call) || missedItsStub(mock, call));
    IS_LENIENT.set(isLenient);
    return !isLenient && mock.doesNeedToUpdateInputs();
  }

  /** Takes each part of the text that makes an unanswered call an error. */
  public static String strictly(String text) {
    if (!IS_LENIENT.get()) {
      return text;
    }
    return text.startsWith(".class") ? ".class" : text.startsWith("()") ? text.substring(2) : "";
  }

  /** No matcher such as {@code anyString()} takes a null, so that call got Mockito's default. */
  private static boolean missedItsStub(FunctionalMockStatement mock, MethodDescriptor call) {
    String[] matchers = call.getInputParameterMatchers().split(" , ");
    synchronized (NULLS) {
      return NULLS
          .getOrDefault(MockCalls.listener(mock), Collections.emptyMap())
          .getOrDefault(call.getMethod(), new BitSet())
          .stream()
          .anyMatch(i -> i < matchers.length && matchers[i].matches("any\\w+\\(\\)"));
    }
  }

  private static boolean wouldChange(FunctionalMockStatement mock, MethodDescriptor call) {
    int answers = MockCalls.answers(mock, call).size();
    Method method = call.getMethod();
    return answers > 0
        ? answers < MockCalls.answersFor(call)
        : NOT_NULL.matcher(method.getReturnType().getName()).matches()
            || Answers.echoed(method) >= 0
            || method.getName().matches("toString|compareTo");
  }
}
