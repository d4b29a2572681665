package hmx.speedups.trace;

import hmx.weave.At;
import hmx.weave.SpeedUp;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.evosuite.coverage.ControlFlowDistance;
import org.evosuite.coverage.branch.Branch;
import org.evosuite.graphs.cfg.BytecodeInstruction;
import org.evosuite.graphs.cfg.ControlDependency;
import org.evosuite.testcase.execution.ExecutionResult;

/**
 * The distance to a branch is worked out once for a test. Calls that pass the same branches count
 * as one.
 */
@SpeedUp(id = "fast-goal-distances")
public final class GoalDistances {
  private GoalDistances() {}

  /**
   * Runs first in the host's calculator.
   *
   * @param branch null for the method's entry
   * @return null to leave the case to the host
   */
  @At.Shortcut(in = "ControlFlowDistanceCalculator#getDistance")
  public static ControlFlowDistance of(
      ExecutionResult result, Branch branch, boolean outcome, String className, String name) {
    Recording recording = FastTrace.recordingOf(result.getTrace());
    if (recording == null || result.hasTimeout()) {
      return null;
    }
    MethodRecord method = recording.findMethod(className, name);
    if (branch == null) {
      return toEntry(method, name);
    }
    BranchRecord passed = recording.findBranch(branch.getActualBranchId());
    if (passed != null && (outcome ? passed.timesTrue : passed.timesFalse) > 0) {
      return new ControlFlowDistance();
    }
    if (method == null || method.finished.isEmpty()) {
      return beyondMethod(branch, 1);
    }
    if (method.distances == null) {
      method.distances = new HashMap<>();
    }
    Integer key = 2 * branch.getActualBranchId() + (outcome ? 1 : 0);
    ControlFlowDistance best = method.distances.get(key);
    if (best == null) {
      best = beyondMethod(branch, 1);
      for (Path path : method.finished) {
        best = lesser(best, from(path, branch, outcome, new ArrayList<>()));
      }
      method.distances.put(key, best);
    }
    return new ControlFlowDistance(best.getApproachLevel(), best.getBranchDistance());
  }

  /** A constructor that threw before its entry probe counts as entered, which the host can tell. */
  private static ControlFlowDistance toEntry(MethodRecord method, String name) {
    if (method != null && method.entries > 0) {
      return new ControlFlowDistance();
    }
    return name.startsWith("<init>") ? null : new ControlFlowDistance(1, 0);
  }

  /** Climbs the branches that guard this one, a level for each, up to one that the path passed. */
  private static ControlFlowDistance from(
      Path path, Branch branch, boolean outcome, List<Branch> visited) {
    if (visited.contains(branch)) {
      return beyondMethod(branch, 2);
    }
    visited.add(branch);
    int place = path.placeOf(branch.getActualBranchId());
    if (place >= 0) {
      return new ControlFlowDistance(0, path.distance(place, outcome));
    }
    BytecodeInstruction instruction = branch.getInstruction();
    ControlFlowDistance best = null;
    for (ControlDependency guard : instruction.getControlDependencies()) {
      if (!instruction.equals(guard.getBranch().getInstruction())) {
        best =
            lesser(best, from(path, guard.getBranch(), guard.getBranchExpressionValue(), visited));
      }
    }
    best = best == null ? new ControlFlowDistance() : best;
    best.increaseApproachLevel();
    return best;
  }

  private static ControlFlowDistance beyondMethod(Branch branch, int levels) {
    return new ControlFlowDistance(
        branch.getInstruction().getActualCFG().getDiameter() + levels, 0);
  }

  private static ControlFlowDistance lesser(ControlFlowDistance best, ControlFlowDistance other) {
    return best == null || other.compareTo(best) < 0 ? other : best;
  }
}
