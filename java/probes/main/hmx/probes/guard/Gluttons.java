package hmx.probes.guard;

import hmx.shim.Search;
import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.evosuite.coverage.mutation.MutationObserver;
import org.evosuite.testcase.statements.EntityWithParametersStatement;
import org.evosuite.testcase.statements.MethodStatement;
import org.evosuite.testcase.statements.PrimitiveStatement;
import org.evosuite.testcase.statements.Statement;
import org.evosuite.testcase.variable.VariableReference;

/** The search's calls that took too much memory. It would else try each again and again. */
final class Gluttons {
  /** A smaller number is unlikely to be the size of anything that counts. */
  private static final long LARGE = 1_000_000;

  private static final int MOST_CAUSES = 1000;

  private final Map<Executable, Set<Object>> causes = new ConcurrentHashMap<>();

  private Gluttons() {}

  static void add(Statement call) {
    Object cause = isSearched(call) ? causeOf(call) : null;
    if (cause != null) {
      Set<Object> known =
          Search.part(Gluttons.class, Gluttons::new)
              .causes
              .computeIfAbsent(Guards.calleeOf(call), same -> ConcurrentHashMap.newKeySet());
      if (known.size() < MOST_CAUSES) {
        known.add(cause);
      }
    }
  }

  static boolean has(Statement call) {
    Gluttons all = Search.part(Gluttons.class);
    Set<Object> known =
        all == null || !isSearched(call) ? null : all.causes.get(Guards.calleeOf(call));
    Object cause = known == null ? null : causeOf(call);
    return cause != null && known.contains(cause);
  }

  private static boolean isSearched(Statement call) {
    return Search.phase() == Search.Phase.SEARCHING
        && MutationObserver.activeMutation == -1
        && Guards.calleeOf(call) != null;
  }

  /**
   * Its arguments if it has nothing else, or else the size of a large number before it, or null.
   */
  private static Object causeOf(Statement call) {
    List<Object> values = new ArrayList<>();
    boolean isAll = !(call instanceof MethodStatement) || ((MethodStatement) call).isStatic();
    for (VariableReference each : ((EntityWithParametersStatement) call).getParameterReferences()) {
      Statement source = call.getTestCase().getStatement(each.getStPosition());
      isAll &= source instanceof PrimitiveStatement;
      values.add(isAll ? ((PrimitiveStatement<?>) source).getValue() : null);
    }
    long largest = 0;
    for (int i = 0; i < call.getPosition(); i++) {
      Statement earlier = call.getTestCase().getStatement(i);
      Object value =
          earlier instanceof PrimitiveStatement
              ? ((PrimitiveStatement<?>) earlier).getValue()
              : null;
      largest = value instanceof Integer ? Math.max(largest, (Integer) value) : largest;
    }
    return isAll ? values : largest < LARGE ? null : Long.highestOneBit(largest);
  }
}
