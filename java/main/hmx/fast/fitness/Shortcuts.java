package hmx.fast.fitness;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.evosuite.ga.stoppingconditions.StoppingCondition;

/** Cheaper ways to answers that the search asks for all the time. */
public final class Shortcuts {
  private Shortcuts() {}

  /** DynaMOSA asks before each goal, and the host builds a stream each time. */
  public static boolean anyFinished(Set<StoppingCondition> conditions) {
    for (StoppingCondition condition : conditions) {
      if (condition.isFinished()) {
        return true;
      }
    }
    return false;
  }

  /** The archive holds a test once for each goal that it covers, and hashing one is slow. */
  public static Collection<Object> eachOnce(Collection<Object> tests) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Object> distinct = new ArrayList<>();
    for (Object test : tests) {
      if (seen.add(test)) {
        distinct.add(test);
      }
    }
    return distinct;
  }
}
