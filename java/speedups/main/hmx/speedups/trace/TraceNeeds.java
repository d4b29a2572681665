package hmx.speedups.trace;

import hmx.agent.Agent;
import org.evosuite.Properties;
import org.evosuite.Properties.Criterion;
import org.evosuite.testcase.execution.ExecutionTraceImpl;
import org.evosuite.utils.ArrayUtil;

/** What the host's settings ask of a trace. They change between phases, never during a test. */
final class TraceNeeds {
  /** 1.0.6 keeps its stack and its contexts in another way. */
  private static final boolean LEGACY = Agent.current().host.isLegacy();

  /** Whether the branches of each call are kept. */
  final boolean calls = ExecutionTraceImpl.traceCalls;

  final boolean stack;
  final boolean methodContexts;
  final boolean branchContexts;
  final boolean contextsFromThread;

  TraceNeeds() {
    boolean contexts = !ExecutionTraceImpl.disableContext;
    stack = calls || !LEGACY;
    methodContexts =
        contexts
            && (Properties.INSTRUMENT_CONTEXT || has(Criterion.CBRANCH) || has(Criterion.IBRANCH));
    branchContexts = methodContexts || (contexts && Properties.INSTRUMENT_METHOD_CALLS);
    contextsFromThread = LEGACY && branchContexts;
  }

  /** The setting that needs more than a {@link Recording} keeps, or null. */
  static String unmet() {
    if (has(Criterion.DEFUSE) || has(Criterion.ALLDEFS)) {
      return "def-use coverage";
    }
    if (Properties.STRATEGY.name().equals("REGRESSION")) {
      return "the regression strategy";
    }
    if (Properties.BRANCH_EVAL
        || Properties.TRACK_BOOLEAN_BRANCHES
        || Properties.TRACK_COVERED_GRADIENT_BRANCHES
        || Properties.BRANCH_COMPARISON_TYPES) {
      return "an option that tracks branches";
    }
    return null;
  }

  private static boolean has(Criterion criterion) {
    return ArrayUtil.contains(Properties.CRITERION, criterion);
  }
}
