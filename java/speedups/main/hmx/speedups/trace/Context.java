package hmx.speedups.trace;

import hmx.weave.Fields;
import java.lang.reflect.Field;
import java.util.AbstractList;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;
import org.evosuite.setup.Call;
import org.evosuite.setup.CallContext;
import org.evosuite.testcase.execution.MethodCall;

/** A chain of calls: a node in one test's tree of them, so that a context is found, not built. */
final class Context {
  private static final Field CALLS = Fields.of(CallContext.class, "context");
  private static final Field HASH = Fields.of(CallContext.class, "hcode");

  private final Context parent;
  private final Context sibling;
  private final MethodRecord method;
  private final int length;
  private final int hash;
  private Context child;
  private CallContext forHost;

  /** A root, which stands for the host's context. */
  Context(CallContext forHost) {
    this.forHost = forHost;
    parent = null;
    sibling = null;
    method = null;
    length = 0;
    hash = forHost.hashCode();
  }

  private Context(Context parent, MethodRecord method) {
    this.parent = parent;
    this.method = method;
    sibling = parent.child;
    length = parent.length + 1;
    hash = 31 * parent.hash + method.call.hashCode();
  }

  /** The context of a call from this one. The host counts no more than two recursive calls. */
  Context enter(MethodRecord callee) {
    if (callee == method && callee == parent.method) {
      return this;
    }
    for (Context each = child; each != null; each = each.sibling) {
      if (each.method == callee) {
        return each;
      }
    }
    if (callee.call == null) {
      describe(callee);
    }
    if (length == 0 && callee.trimmed) {
      return this;
    }
    child = new Context(this, callee);
    return child;
  }

  /** Each chain has one node. */
  @Override
  public boolean equals(Object other) {
    return this == other;
  }

  /** An identity hash would use up one of the thread's, which the class under test can see. */
  @Override
  public int hashCode() {
    return hash;
  }

  CallContext forHost() {
    Context shown = this;
    while (shown.method != null && shown.method.trimmed) {
      shown = shown.parent;
    }
    if (shown.forHost == null) {
      shown.forHost = shown.withoutCopying();
    }
    return shown.forHost;
  }

  /** The host's constructors copy the chain, which deep recursion would make quadratic. */
  private CallContext withoutCopying() {
    CallContext context = new CallContext();
    try {
      CALLS.set(context, calls());
      HASH.setInt(context, hash);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
    return context;
  }

  private List<Call> calls() {
    return new AbstractList<Call>() {
      @Override
      public Call get(int index) {
        Context step = Context.this;
        while (step.length != index + 1) {
          step = step.parent;
        }
        return step.method.call;
      }

      @Override
      public int size() {
        return length;
      }
    };
  }

  private static void describe(MethodRecord method) {
    MethodCall alone = new MethodCall(method.className, method.name, 0, 0, 0);
    CallContext context = new CallContext(new LinkedList<>(Collections.singleton(alone)));
    method.trimmed = context.isEmpty();
    method.call =
        method.trimmed ? new Call(method.className, method.name) : context.getContext().get(0);
  }
}
