package hmx.probes.observe;

import hmx.shim.bridge.RequestWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** How near the running code, and any so far, has come to each goal. Ids are as on the wire. */
final class Distances {
  static final int TRUE_SIDE = 0;
  static final int FALSE_SIDE = 1;
  static final int LINE = 2;
  static final int MUTANT = 3;

  private static final int KINDS = 4;

  /** What is known of one goal. */
  static final class Goal {
    final int id;

    /** By the running call or trial. */
    double now = Double.POSITIVE_INFINITY;

    double byHost = Double.POSITIVE_INFINITY;

    Goal(int id) {
      this.id = id;
    }

    boolean isSide() {
      return id % KINDS <= FALSE_SIDE;
    }
  }

  final Obstacles obstacles = new Obstacles(this);

  private final List<Goal> reached = new ArrayList<>();
  private Goal[] goals = {};

  /** Passes over a goal that the host's own tests have covered. */
  void note(int hostId, int kind, double distance) {
    int id = KINDS * hostId + kind;
    if (id < 0) {
      return;
    } else if (id >= goals.length) {
      goals = Arrays.copyOf(goals, 2 * id + 1);
    }
    Goal goal = goals[id];
    if (goal == null) {
      goal = new Goal(id);
      goals[id] = goal;
    }
    if (goal.byHost > 0 && distance < goal.now) {
      if (goal.now == Double.POSITIVE_INFINITY) {
        reached.add(goal);
      }
      goal.now = distance;
    }
  }

  /** The goals with a distance since the last {@link #clear}. */
  List<Goal> reached() {
    return reached;
  }

  void write(RequestWriter out) {
    out.list(
        reached,
        goal -> {
          out.number(goal.id);
          out.real(goal.now);
        });
  }

  void clear() {
    for (Goal goal : reached) {
      goal.now = Double.POSITIVE_INFINITY;
    }
    reached.clear();
    obstacles.forget();
  }
}
