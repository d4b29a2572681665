package hmx.fixes.search;

import hmx.weave.At;
import hmx.weave.Fix;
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
 * DynaMOSA crashes on {@code target_method} and on criteria without {@code BRANCH}, and ignores
 * criteria that it does not know.
 *
 * <p>DynaMOSA pursues a goal once the branch above it is covered. It takes for granted that each
 * goal has such a branch, and that branches are goals too. Here a goal without one, an orphan, is
 * pursued from the start, and a branch that was not asked for is only a step towards other goals.
 */
@Fix(id = "dynamosa-goals", hosts = "1.1.0 and later")
public final class DynamicGoals {
  private static final String STRUCTURAL = "ga.metaheuristics.mosa.structural.";
  private static final String MANAGER = STRUCTURAL + "MultiCriteriaManager";
  private static final Set<Object> ORPHANS = new LinkedHashSet<>();
  private static final Set<Object> TAKEN_STEPS = new HashSet<>();

  private static boolean branchesAreGoals;
  private static boolean hasOtherCriterion;

  private DynamicGoals() {}

  /** Starts a search, and returns the goals in the methods that the user asked for. */
  @At.Argument(in = MANAGER + "#<init>(List)")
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
  @At.Operand(in = MANAGER, to = "MultiCriteriaManager#dependencies")
  public static Map<Object, Set<Object>> tolerant(Map<?, ?> empty) {
    return new Dependents();
  }

  /** A line may have no instruction of its own. */
  @At.Call(in = MANAGER, to = "BytecodeInstruction#getControlDependencies")
  public static Set<?> controlDependencies(BytecodeInstruction instruction) {
    return instruction == null ? Collections.emptySet() : instruction.getControlDependencies();
  }

  /** Stands in for the message that DynaMOSA does not support a criterion. */
  @At.Call(in = MANAGER + "#<init>", to = "Logger#error(String, Object)")
  public static void noteOtherCriterion(Object logger, Object message, Object criterion) {
    hasOtherCriterion = true;
  }

  @At.Return(in = MANAGER + "#<init>(List)")
  public static void adoptOrphans(
      List<Object> goals,
      @At.Field Map<Object, Set<Object>> dependencies,
      @At.Field Set<Object> currentGoals) {
    if (hasOtherCriterion) {
      Set<Object> unplaced = new LinkedHashSet<>(goals);
      unplaced.removeAll(dependencies.keySet());
      dependencies.values().forEach(unplaced::removeAll);
      ORPHANS.addAll(unplaced);
    }
    currentGoals.addAll(ORPHANS);
    ORPHANS.clear();
  }

  /** Notes a covered branch that the archive would refuse. */
  @At.SkipIf(in = STRUCTURAL + "StructuralGoalManager#updateCoveredGoals")
  public static boolean isOnlyAStep(TestFitnessFunction goal) {
    boolean step = !branchesAreGoals && goal.getClass() == BranchCoverageTestFitness.class;
    if (step) {
      TAKEN_STEPS.add(goal);
    }
    return step;
  }

  /** The ranking needs at least one goal. */
  @At.Return(in = MANAGER + "#calculateFitness")
  public static void dropTakenSteps(@At.Field Set<Object> currentGoals) {
    if (!TAKEN_STEPS.isEmpty() && !TAKEN_STEPS.containsAll(currentGoals)) {
      currentGoals.removeAll(TAKEN_STEPS);
    }
  }

  /** A branch that EvoSuite added to the code itself is not in the graph. */
  @At.Call(in = STRUCTURAL + "BranchFitnessGraph", to = "DefaultDirectedGraph#addEdge", expect = 2)
  public static Object link(DefaultDirectedGraph<Object, ?> graph, Object above, Object below) {
    if (graph.containsVertex(above)) {
      return graph.addEdge(above, below);
    }
    ORPHANS.add(below);
    return null;
  }

  @At.Call(in = STRUCTURAL + "BranchFitnessGraph", to = "DefaultDirectedGraph#outgoingEdgesOf")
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
