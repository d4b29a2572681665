package hmx.speedups.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evosuite.TestGenerationContext;
import org.evosuite.coverage.branch.Branch;
import org.evosuite.coverage.branch.BranchPool;
import org.evosuite.setup.CallContext;

/**
 * The probe events of one test. It shares nothing with another test's, so a thread that outlives
 * its time-out cannot reach the next. Each list is in the order of first events, which decides the
 * order of the host's hash maps.
 */
final class Recording {
  final List<BranchRecord> branches = new ArrayList<>();
  final List<MethodRecord> entered = new ArrayList<>();
  final List<MethodRecord> withLines = new ArrayList<>();
  final List<MethodRecord> withReturns = new ArrayList<>();
  final Mutants mutants = new Mutants();
  final CallStack stack;

  private final TraceNeeds needs;
  private final Context outside = new Context(new CallContext());
  private final ThreadContexts threadContexts;
  private final Map<String, MethodRecord> methodsByName = new HashMap<>();
  private BranchRecord[] branchesById = new BranchRecord[64];

  Recording(TraceNeeds needs) {
    this.needs = needs;
    stack = new CallStack(outside);
    threadContexts = needs.contextsFromThread ? new ThreadContexts() : null;
  }

  void branch(int id, double toTrue, double toFalse) {
    BranchRecord branch = findBranch(id);
    if (branch == null) {
      branch = addBranch(id);
    }
    branch.passed(toTrue, toFalse);
    if (needs.calls) {
      stack.passed(branch, toTrue, toFalse);
    }
    if (needs.branchContexts) {
      Context context = threadContexts == null ? current() : threadContexts.atBranch(branch.method);
      branch.in(context).add(toTrue, toFalse);
    }
  }

  void line(String className, String name, int line) {
    CallStack.Frame top = stack.top;
    MethodRecord method = top == null ? null : top.method;
    if (method == null || !method.isNamedBy(className, name)) {
      if (needs.calls && !stack.unwindTo(name)) {
        return;
      }
      method = method(className, name);
    }
    if (method.lines == null) {
      method.lines = new Counts();
      withLines.add(method);
    }
    method.lines.add(line);
  }

  void enter(String className, String name) {
    MethodRecord method = method(className, name);
    if (method.id == null) {
      String id = className + "." + name;
      method.branchless = pool().isBranchlessMethod(className, id);
      method.id = id;
      entered.add(method);
    }
    method.entries++;
    Context context = outside;
    if (needs.branchContexts) {
      context = threadContexts == null ? current().enter(method) : threadContexts.atEntry(method);
    }
    if (needs.methodContexts) {
      method.enteredIn(context);
    }
    if (needs.stack) {
      stack.push(method, context);
    }
  }

  void leave(String className, String name) {
    if (threadContexts != null) {
      method(className, name).left();
    }
    if (needs.stack) {
      stack.leave(name);
    }
  }

  void returned(String className, String name, int value) {
    MethodRecord method = method(className, name);
    if (method.returns == null) {
      method.returns = new Counts();
      withReturns.add(method);
    }
    method.returns.add(value);
  }

  /** Null if the test did not pass it. */
  BranchRecord findBranch(int id) {
    return id < branchesById.length ? branchesById[id] : null;
  }

  /** Null if no probe named it. */
  MethodRecord findMethod(String className, String name) {
    MethodRecord each = methodsByName.get(name);
    while (each != null && !each.className.equals(className)) {
      each = each.namesake;
    }
    return each;
  }

  private Context current() {
    CallStack.Frame top = stack.top;
    return top == null ? outside : top.context;
  }

  private MethodRecord method(String className, String name) {
    CallStack.Frame top = stack.top;
    if (top != null && top.method.isNamedBy(className, name)) {
      return top.method;
    }
    MethodRecord method = findMethod(className, name);
    if (method == null) {
      method = new MethodRecord(className, name, methodsByName.get(name));
      methodsByName.put(name, method);
    }
    return method;
  }

  private BranchRecord addBranch(int id) {
    if (id >= branchesById.length) {
      branchesById = Arrays.copyOf(branchesById, 2 * id);
    }
    BranchRecord branch = new BranchRecord(id);
    if (threadContexts != null && needs.branchContexts) {
      Branch known = pool().getBranch(id);
      // A constructor can branch before its entry probe, and a class initializer has none.
      if (known != null && !known.getMethodName().startsWith("<")) {
        branch.method = method(known.getClassName().intern(), known.getMethodName().intern());
      }
    }
    branches.add(branch);
    branchesById[id] = branch;
    return branch;
  }

  private static BranchPool pool() {
    return BranchPool.getInstance(TestGenerationContext.getInstance().getClassLoaderForSUT());
  }
}
