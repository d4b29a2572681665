package hmx.speedups.trace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.evosuite.setup.CallContext;

/**
 * The parts of the host's trace that are filled apart, each when it is first read. {@link
 * TraceReaders} names their readers.
 */
public enum Part {
  DISTANCES {
    @Override
    void fill(Recording recording, FastTrace trace) {
      for (BranchRecord branch : recording.branches) {
        trace.trueDistances.put(branch.id, branch.toTrue);
        trace.falseDistances.put(branch.id, branch.toFalse);
      }
    }
  },
  PASSES {
    @Override
    void fill(Recording recording, FastTrace trace) {
      for (BranchRecord branch : recording.branches) {
        trace.coveredPredicates.put(branch.id, branch.passes);
      }
    }
  },
  TOTALS {
    @Override
    void fill(Recording recording, FastTrace trace) {
      for (BranchRecord branch : recording.branches) {
        trace.getTrueDistancesSum().put(branch.id, branch.trueSum);
        trace.getFalseDistancesSum().put(branch.id, branch.falseSum);
        if (branch.timesTrue > 0) {
          trace.coveredTrue.put(branch.id, branch.timesTrue);
        }
        if (branch.timesFalse > 0) {
          trace.coveredFalse.put(branch.id, branch.timesFalse);
        }
      }
    }
  },
  BRANCH_CONTEXTS {
    @Override
    void fill(Recording recording, FastTrace trace) {
      for (BranchRecord branch : recording.branches) {
        Map<CallContext, Integer> passes = new HashMap<>();
        Map<CallContext, Double> toTrue = new HashMap<>();
        Map<CallContext, Double> toFalse = new HashMap<>();
        branch.forEachContext(
            (chain, nearest) -> {
              CallContext context = chain.forHost();
              passes.put(context, passes.getOrDefault(context, 0) + nearest.passes);
              putLeast(toTrue, context, nearest.toTrue);
              putLeast(toFalse, context, nearest.toFalse);
            });
        if (!passes.isEmpty()) {
          trace.coveredPredicateContext.put(branch.id, passes);
          trace.coveredTrueContext.put(branch.id, toTrue);
          trace.coveredFalseContext.put(branch.id, toFalse);
        }
      }
    }
  },
  METHODS {
    @Override
    void fill(Recording recording, FastTrace trace) {
      for (MethodRecord method : recording.entered) {
        trace.coveredMethods.put(method.id, method.entries);
        if (method.branchless) {
          trace.coveredBranchlessMethods.put(method.id, method.entries);
        }
      }
    }
  },
  METHOD_CONTEXTS {
    @Override
    void fill(Recording recording, FastTrace trace) {
      for (MethodRecord method : recording.entered) {
        Map<CallContext, Integer> entries = new HashMap<>();
        method.contexts.forEach(
            (chain, count) ->
                entries.put(chain.forHost(), entries.getOrDefault(chain.forHost(), 0) + count[0]));
        if (!entries.isEmpty()) {
          trace.coveredMethodContext.put(method.id, entries);
        }
      }
    }
  },
  LINES {
    @Override
    void fill(Recording recording, FastTrace trace) {
      nest(recording.withLines, method -> method.lines, trace.coverage);
    }
  },
  RETURNS {
    @Override
    void fill(Recording recording, FastTrace trace) {
      nest(recording.withReturns, method -> method.returns, trace.returnData);
    }
  },
  MUTANTS {
    @Override
    void fill(Recording recording, FastTrace trace) {
      Mutants mutants = recording.mutants;
      for (int i = 0; i < mutants.count; i++) {
        Integer id = mutants.ids[i];
        trace.touchedMutants.add(id);
        trace.mutantDistances.put(id, mutants.distances[i]);
      }
    }
  },
  CALLS {
    @Override
    void fill(Recording recording, FastTrace trace) {
      trace.finishedCalls.clear();
      for (Path path : recording.stack.finished) {
        trace.finishedCalls.add(path.toCall());
      }
    }
  };

  /**
   * Uses only {@code put}, as the host does: {@code merge} and {@code computeIfAbsent} put a new
   * key first in its bucket and grow a map at other times, and the search can see the order.
   */
  abstract void fill(Recording recording, FastTrace trace);

  private static void putLeast(Map<CallContext, Double> map, CallContext context, double value) {
    Double before = map.put(context, value);
    if (before != null && before < value) {
      map.put(context, before);
    }
  }

  private static void nest(
      List<MethodRecord> methods,
      Function<MethodRecord, Counts> counts,
      Map<String, Map<String, Map<Integer, Integer>>> byClass) {
    for (MethodRecord method : methods) {
      byClass.putIfAbsent(method.className, new HashMap<>());
      byClass.get(method.className).put(method.name, counts.apply(method).toMap());
    }
  }
}
