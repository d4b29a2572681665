package hmx.speedups.trace;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.evosuite.coverage.ControlFlowDistance;
import org.evosuite.setup.Call;

/** What one test did in one method. */
final class MethodRecord {
  final String className;
  final String name;

  /** The next record of the same name, which is of another class. */
  final MethodRecord namesake;

  /** How often it was entered in each context, by first entry. */
  final Map<Context, int[]> contexts = new LinkedHashMap<>(4);

  /** The class and the name, as the host joins them. Set at the first entry. */
  String id;

  boolean branchless;
  int entries;
  Counts lines;
  Counts returns;

  /** The start of every path through it. */
  final Path start = new Path(this);

  /** The paths of its finished calls, each once. */
  final List<Path> finished = new ArrayList<>();

  /** The distances to its branches' outcomes that have been asked for. */
  Map<Integer, ControlFlowDistance> distances;

  /** Entries less returns. A call that ended in an exception stays open. */
  int open;

  /** The context of the oldest open call. */
  Context outermost;

  /** The method as a part of contexts, once it was. */
  Call call;

  /** Whether the host trims it from the ends of a context. */
  boolean trimmed;

  private Context lastContext;
  private int[] lastCount;

  MethodRecord(String className, String name, MethodRecord namesake) {
    this.className = className;
    this.name = name;
    this.namesake = namesake;
  }

  /** A shortcut that may miss: probes name their method by constants, so identity will do. */
  boolean isNamedBy(Object otherClass, Object otherName) {
    return name == otherName && className == otherClass;
  }

  void enteredIn(Context context) {
    if (context != lastContext) {
      int[] count = contexts.get(context);
      if (count == null) {
        count = new int[1];
        contexts.put(context, count);
      }
      lastCount = count;
      lastContext = context;
    }
    lastCount[0]++;
  }

  void left() {
    open = Math.max(0, open - 1);
  }
}
