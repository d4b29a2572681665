package hmx.speedups.trace;

import org.evosuite.testcase.execution.MethodCall;

/**
 * The branches that a call has passed, each once, by first pass: a node in its method's tree.
 *
 * <p>The host rates a goal by the best call, and a call by which branches it passed and by their
 * least distances. So the calls that end on one path can stand as one, with the least of all.
 */
final class Path {
  final MethodRecord method;
  final int length;

  private final Path parent;
  private final Path sibling;
  private final int branch;
  private Path child;

  /** To true and to false for each branch in turn, over the finished calls. Null before one. */
  private double[] least;

  Path(MethodRecord method) {
    this(method, null, -1);
  }

  private Path(MethodRecord method, Path parent, int branch) {
    this.method = method;
    this.parent = parent;
    this.branch = branch;
    sibling = parent == null ? null : parent.child;
    length = parent == null ? 0 : parent.length + 1;
  }

  Path then(int next) {
    for (Path each = child; each != null; each = each.sibling) {
      if (each.branch == next) {
        return each;
      }
    }
    child = new Path(method, this, next);
    return child;
  }

  /** Where the branch is on this path, or -1. */
  int placeOf(int wanted) {
    Path step = this;
    while (step.length > 0 && step.branch != wanted) {
      step = step.parent;
    }
    return step.length - 1;
  }

  /** Adds a finished call's distances, and returns whether it is the first. */
  boolean finish(double[] distances) {
    boolean first = least == null;
    if (first) {
      least = new double[2 * length];
    }
    for (int i = 0; i < least.length; i++) {
      if (first || distances[i] < least[i]) {
        least[i] = distances[i];
      }
    }
    return first;
  }

  /** The least distance of the finished calls to an outcome of the branch at this place. */
  double distance(int place, boolean outcome) {
    return least[2 * place + (outcome ? 0 : 1)];
  }

  MethodCall toCall() {
    MethodCall call = new MethodCall(method.className, method.name, 0, 0, 0);
    for (Path step = this; step.length > 0; step = step.parent) {
      call.branchTrace.add(step.branch);
      call.trueDistanceTrace.add(least[2 * step.length - 2]);
      call.falseDistanceTrace.add(least[2 * step.length - 1]);
    }
    return call;
  }
}
