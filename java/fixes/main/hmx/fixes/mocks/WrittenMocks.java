package hmx.fixes.mocks;

import static hmx.weave.Code.hook;

import hmx.agent.Options;
import hmx.weave.At;
import hmx.weave.Fix;
import hmx.weave.Rewrite;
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
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A call that a mock had no answer for gets null in the suite, where the search gave it an empty
 * list or the last answer, or is an error because {@code anyString()} takes no null. The test
 * fails, and is dropped.
 */
@Fix(id = "written-mocks", hosts = "releases")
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

  @At.Entry(in = "EvoInvocationListener#reportInvocation")
  public static void noteNulls(@At.This Object listener, MethodInvocationReport report) {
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

  @At.Call(
      in = "TestCodeVisitor#visitFunctionalMockStatement",
      to = "FunctionalMockStatement#doesNeedToUpdateInputs")
  public static boolean isToBeFilled(FunctionalMockStatement mock) {
    // JUnit skips a test on an unanswered call, which would hide a fault that the search saw.
    boolean isLenient =
        Options.isExtended()
            || MockCalls.asked(mock).stream()
                .anyMatch(call -> wouldChange(mock, call) || missedItsStub(mock, call));
    IS_LENIENT.set(isLenient);
    return !isLenient && mock.doesNeedToUpdateInputs();
  }

  /**
   * A failure in the host's filling leaves calls without a list of answers, on which it crashes.
   */
  @At.Call(
      in = "TestCodeVisitor#visitFunctionalMockStatement",
      to = "MethodDescriptor#shouldBeMocked")
  public static boolean hasStub(MethodDescriptor call, FunctionalMockStatement mock) {
    return call.shouldBeMocked() && mock.getParameters(call.getID()) != null;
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
            || FittingAnswers.echoed(method) >= 0
            || method.getName().matches("toString|compareTo");
  }

  /** Finds the three parts of {@code .class, new ViolatedAssumptionAnswer());}. */
  @At.Rewritten(in = "TestCodeVisitor#visitFunctionalMockStatement")
  static final class FilterStrictness implements Rewrite {
    @Override
    public boolean apply(ClassNode type, MethodNode method) {
      int found = 0;
      for (AbstractInsnNode each : method.instructions.toArray()) {
        Object text = each instanceof LdcInsnNode ? ((LdcInsnNode) each).cst : null;
        if (".class, new ".equals(text)
            || "());".equals(text)
            || (each instanceof MethodInsnNode
                && ((MethodInsnNode) each).name.equals("getSimpleName"))) {
          method.instructions.insert(each, hook(WrittenMocks.class, "strictly"));
          found++;
        }
      }
      return found == 3;
    }
  }
}
