package hmx.suites.shrink;

import hmx.agent.Options;
import hmx.probes.guard.Guards;
import hmx.probes.objects.TargetCode;
import hmx.shim.Search;
import hmx.weave.At;
import hmx.weave.Seam;
import java.lang.reflect.Executable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.evosuite.Properties;
import org.evosuite.testcase.TestChromosome;
import org.evosuite.testcase.TestFitnessFunction;
import org.evosuite.testcase.execution.ExecutionResult;
import org.evosuite.testcase.statements.Statement;
import org.evosuite.testsuite.TestSuiteChromosome;
import org.objectweb.asm.Opcodes;

/**
 * Minimization weighs each test against every goal, may take a minute whatever the budget, and then
 * drops all that it has done.
 */
@Seam(id = "lean-minimizing", hosts = "releases", when = Options.Extended.class, required = false)
public final class LeanMinimizing {
  /** After this share of the search's time, the tests that it picks keep their statements. */
  private static final double TIME_SHARE = 0.5;

  private static final double LEAST_SECONDS = 8;

  /** Of the host's own limit, which sharpening and shrinking must fit into as well. */
  private static final double MOST_OF_PHASE = 0.6;

  private final long end;

  /** A number for the name of each method whose goals only a call of it can cover. */
  private final Map<String, Integer> methods = new HashMap<>();

  private final Map<TestFitnessFunction, Integer> methodOfGoal = new IdentityHashMap<>();
  private final Map<ExecutionResult, Set<Integer>> called = new WeakHashMap<>();

  private LeanMinimizing() {
    double most = MOST_OF_PHASE * Properties.MINIMIZATION_TIMEOUT;
    end = System.nanoTime() + (long) (1e9 * Search.seconds(TIME_SHARE, LEAST_SECONDS, most));
    TargetCode.read().stream()
        .flatMap(type -> type.methods.stream())
        .filter(each -> (each.access & Opcodes.ACC_SYNTHETIC) == 0 && !each.name.startsWith("<"))
        .forEach(each -> methods.putIfAbsent(each.name, methods.size()));
  }

  /** The host orders a goal's tests by the sum of all their values, before their lengths. */
  @At.Entry(in = "TestSuiteMinimizer#minimizeTests")
  public static void begin(TestSuiteChromosome suite) {
    Search.keep(new LeanMinimizing());
    for (TestChromosome test : suite.getTestChromosomes()) {
      test.getFitnessValues().clear();
      test.getPreviousFitnessValues().clear();
    }
  }

  @At.SkipIf(in = "TestCaseMinimizer#minimize")
  public static boolean isLate() {
    LeanMinimizing now = Search.part(LeanMinimizing.class);
    return now != null && Search.isTimed() && System.nanoTime() > now.end;
  }

  @At.SkipIf(in = "TestFitnessFunction#isCovered(TestChromosome)")
  public static boolean isOutOfReach(@At.This TestFitnessFunction goal, TestChromosome test) {
    LeanMinimizing now = Search.part(LeanMinimizing.class);
    ExecutionResult result = test.getLastExecutionResult();
    if (now == null || result == null || test.isChanged()) {
      return false;
    }
    Integer method = now.methodOfGoal.computeIfAbsent(goal, now::methodOf);
    return method >= 0 && !now.called.computeIfAbsent(result, now::calledIn).contains(method);
  }

  /** Negative if any test may cover it. */
  private int methodOf(TestFitnessFunction goal) {
    boolean isOfOneMethod =
        goal.getClass().getSimpleName().matches("(Branch|CBranch|Line|Weak|Method|Output).*");
    return isOfOneMethod ? numberOf(goal.getTargetMethod()) : -1;
  }

  private Set<Integer> calledIn(ExecutionResult result) {
    Set<Integer> numbers = new HashSet<>();
    result.getTrace().getCoveredMethods().forEach(each -> numbers.add(numberOf(each)));
    for (Statement statement : result.test) {
      Executable callee = Guards.calleeOf(statement);
      numbers.add(callee == null ? -1 : numberOf(callee.getName()));
    }
    return numbers;
  }

  /** Takes a name with or without its class and descriptor. */
  private int numberOf(String method) {
    int end = (method + "(").indexOf('(');
    return method == null
        ? -1
        : methods.getOrDefault(method.substring(method.lastIndexOf('.', end) + 1, end), -1);
  }
}
