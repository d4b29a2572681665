package hmx.speedups.trace;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.evosuite.setup.CallContext;

/**
 * Contexts as 1.0.6 takes them: from the thread's stack, with the frames of classes that have no
 * probes. A call's context never changes, so one walk at its entry serves all of its branches.
 */
final class ThreadContexts {
  private final Map<CallContext, Context> known = new HashMap<>();

  Context atEntry(MethodRecord method) {
    Context context = walk();
    if (method.open++ == 0) {
      method.outermost = context;
    }
    return context;
  }

  /** With several calls open, the probes do not tell which of them is running. */
  Context atBranch(MethodRecord method) {
    return method != null && method.open == 1 ? method.outermost : walk();
  }

  private Context walk() {
    StackTraceElement[] stack = new Throwable().getStackTrace();
    int first = 0;
    while (first < stack.length && isProbe(stack[first].getClassName())) {
      first++;
    }
    CallContext forHost = new CallContext(Arrays.copyOfRange(stack, first, stack.length));
    Context context = known.get(forHost);
    if (context == null) {
      context = new Context(forHost);
      known.put(forHost, context);
    }
    return context;
  }

  private static boolean isProbe(String className) {
    return className.startsWith("hmx.speedups.trace.") || className.startsWith("org.evosuite.");
  }
}
