package hmx.compat.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.evosuite.Properties.Criterion;
import org.evosuite.coverage.MethodNameMatcher;
import org.evosuite.coverage.branch.BranchCoverageTestFitness;
import org.evosuite.graphs.cfg.BytecodeInstruction;
import org.evosuite.testcase.TestFitnessFunction;
import org.evosuite.testcase.execution.ExecutionTracer;
import org.jgrapht.graph.DefaultDirectedGraph;

/**
 * DynaMOSA pursues a goal once the branch above it is covered. It takes for granted that each goal
 * has such a branch, and that branches are goals too. Here a goal without one, an orphan, is
 * pursued from the start, and a branch that was not asked for is only a step towards other goals.
 */
public final class DynamicGoals {
  private static final Set<Object> ORPHANS = new LinkedHashSet<>();
  private static final Set<Object> TAKEN_STEPS = new HashSet<>();

  private static boolean branchesAreGoals;
  private static boolean hasOtherCriterion;

  private DynamicGoals() {}

  /** Starts a search, and returns the goals in the methods that the user asked for. */
  public static List<TestFitnessFunction> begin(List<TestFitnessFunction> goals) {
    ORPHANS.clear();
    TAKEN_STEPS.clear();
    hasOtherCriterion = false;
    branchesAreGoals = Criteria.has(Criterion.BRANCH);
    // Branch distances need it, and EvoSuite turns it on only where branches are goals.
    ExecutionTracer.enableTraceCalls();
    MethodNameMatcher matcher = new MethodNameMatcher();
    List<TestFitnessFunction> wanted = new ArrayList<>(goals);
    wanted.removeIf(goal -> !matcher.methodMatches(String.valueOf(goal.getTargetMethod())));
    return wanted;
  }

  /** Stands in for the empty map from each branch to the goals below it. */
  public static Map<Object, Set<Object>> tolerant(Map<?, ?> empty) {
    return new Dependents();
  }

  /** A line may have no instruction of its own. */
  public static Set<?> controlDependencies(BytecodeInstruction instruction) {
    return instruction == null ? Collections.emptySet() : instruction.getControlDependencies();
  }

  /** Stands in for the message that DynaMOSA does not support a criterion. */
  public static void noteOtherCriterion(Object logger, Object message, Object criterion) {
    hasOtherCriterion = true;
  }

  public static void adoptOrphans(
      List<Object> goals, Map<Object, Set<Object>> dependents, Set<Object> current) {
    if (hasOtherCriterion) {
      Set<Object> unplaced = new LinkedHashSet<>(goals);
      unplaced.removeAll(dependents.keySet());
      dependents.values().forEach(unplaced::removeAll);
      ORPHANS.addAll(unplaced);
    }
    current.addAll(ORPHANS);
    ORPHANS.clear();
  }

  /** Notes a covered branch that the archive would refuse. */
  public static boolean isOnlyAStep(TestFitnessFunction goal) {
    boolean step = !branchesAreGoals && goal.getClass() == BranchCoverageTestFitness.class;
    if (step) {
      TAKEN_STEPS.add(goal);
    }
    return step;
  }

  /** The ranking needs at least one goal. */
  public static void dropTakenSteps(Set<Object> current) {
    if (!TAKEN_STEPS.isEmpty() && !TAKEN_STEPS.containsAll(current)) {
      current.removeAll(TAKEN_STEPS);
    }
  }

  /** A branch that EvoSuite added to the code itself is not in the graph. */
  public static Object link(DefaultDirectedGraph<Object, ?> graph, Object above, Object below) {
    if (graph.containsVertex(above)) {
      return graph.addEdge(above, below);
    }
    ORPHANS.add(below);
    return null;
  }

  public static Set<?> edgesFrom(DefaultDirectedGraph<Object, ?> graph, Object branch) {
    return graph.containsVertex(branch) ? graph.outgoingEdgesOf(branch) : Collections.emptySet();
  }

  private static final class Dependents extends LinkedHashMap<Object, Set<Object>> {
    private static final long serialVersionUID = 1;

    @Override
    public Set<Object> get(Object branch) {
      return getOrDefault(branch, ORPHANS);
    }
  }
}
