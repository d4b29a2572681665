package subjects.probes;

import hmx.speedups.trace.FastTrace;
import hmx.speedups.trace.Mutants;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.evosuite.Properties;
import org.evosuite.Properties.Criterion;
import org.evosuite.TestGenerationContext;
import org.evosuite.classpath.ClassPathHandler;
import org.evosuite.coverage.branch.Branch;
import org.evosuite.coverage.branch.BranchPool;
import org.evosuite.coverage.branch.ControlFlowDistanceCalculator;
import org.evosuite.testcase.DefaultTestCase;
import org.evosuite.testcase.execution.ExecutionResult;
import org.evosuite.testcase.execution.ExecutionTrace;
import org.evosuite.testcase.execution.ExecutionTraceImpl;
import org.evosuite.testcase.execution.ExecutionTraceProxy;

/**
 * Runs in a JVM with the speed-ups. Feeds the same random events, over a real class's branches, to
 * the host's trace and to ours, and fails unless they read the same, the order of each map
 * included. Its calls really nest and throw, since 1.0.6 takes contexts from the thread's stack.
 */
public final class TraceProbe {
  private static final String TARGET = "subjects.fast.Workshop";
  private static final int SEEDS = 600;
  private static final List<Branch> BRANCHES = new ArrayList<>();

  private final ExecutionTrace[] traces = {
    new ExecutionTraceProxy(new ExecutionTraceImpl()), new ExecutionTraceProxy()
  };
  private final Random random;
  private int eventsLeft;

  private TraceProbe(int seed) {
    random = new Random(seed);
    eventsLeft = 1 << random.nextInt(11);
  }

  public static void main(String[] args) throws Exception {
    ClassPathHandler.getInstance().changeTargetClassPath(args);
    Properties.TARGET_CLASS = TARGET;
    ClassLoader loader = TestGenerationContext.getInstance().getClassLoaderForSUT();
    loader.loadClass(TARGET);
    BRANCHES.addAll(BranchPool.getInstance(loader).getAllBranches());
    BRANCHES.sort(Comparator.comparing(Branch::getActualBranchId));
    int recorded = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      recorded += new TraceProbe(seed).check(seed) ? 1 : 0;
    }
    System.out.printf("%d branches, %d of %d recorded%n", BRANCHES.size(), recorded, SEEDS);
    System.exit(0);
  }

  /** Returns whether our trace did the work, and did not leave it to the host's code. */
  private boolean check(int seed) {
    Criterion[] criteria = {Criterion.CBRANCH, Criterion.CBRANCH, Criterion.BRANCH};
    Properties.CRITERION = new Criterion[] {criteria[seed % 3]};
    ExecutionTraceImpl.traceCalls = seed % 5 != 0;
    while (eventsLeft > 0) {
      try {
        call(0);
      } catch (ArithmeticException e) {
        eventsLeft--;
      }
    }
    for (ExecutionTrace trace : traces) {
      trace.finishCalls();
    }
    boolean recorded = FastTrace.targetLines(traces[1]) == FastTrace.targetLines(traces[1]);
    if (seed % 4 != 0) {
      compare(seed, "as recorded");
    }
    for (int i = 0; i < traces.length; i++) {
      // A write to a shared trace copies it.
      traces[i] = seed % 2 == 0 ? traces[i] : traces[i].lazyClone();
      traces[i].mutationPassed(3, 0.5);
      traces[i].linePassed(TARGET, "late()V", 1);
    }
    compare(seed, "after late events");
    return recorded;
  }

  private void call(int depth) {
    Branch example = BRANCHES.get(random.nextInt(BRANCHES.size()));
    call(depth, example.getClassName().intern(), example.getMethodName().intern());
  }

  private void call(int depth, String type, String method) {
    eventsLeft--;
    for (ExecutionTrace trace : traces) {
      trace.enteredMethod(type, method, null);
    }
    List<Branch> own = new ArrayList<>(BRANCHES);
    own.removeIf(branch -> !branch.getMethodName().equals(method));
    while (eventsLeft-- > 0 && random.nextInt(12) > 0) {
      int kind = random.nextInt(20);
      int number = random.nextInt(random.nextBoolean() ? 8 : 3000);
      int branch = own.get(number % own.size()).getActualBranchId();
      double distance = 1 + random.nextInt(50);
      boolean taken = random.nextInt(8) == 0 ^ branch % 2 == 0;
      for (ExecutionTrace trace : traces) {
        if (kind < 6) {
          trace.branchPassed(branch, 0, taken ? 0 : distance, taken ? distance : 0);
        } else if (kind < 11) {
          trace.linePassed(type, method, number);
        } else if (kind < 14) {
          Mutants.passed(trace, number, taken ? 0 : distance / 7);
        } else if (kind == 14) {
          trace.returnValue(type, method, number - 4);
          trace.getStaticPassed(number % 3 == 0 ? type : method, "field");
        }
      }
      if (kind == 15) {
        throw new ArithmeticException();
      } else if (kind > 15 && depth < 12) {
        nest(depth + 1, type, method);
      }
    }
    for (ExecutionTrace trace : traces) {
      trace.exitMethod(type, method);
    }
  }

  private void nest(int depth, String type, String method) {
    try {
      if (random.nextBoolean()) {
        call(depth, type, method);
      } else {
        call(depth);
      }
    } catch (ArithmeticException e) {
      if (random.nextInt(3) == 0) {
        throw e;
      }
    }
  }

  private void compare(int seed, String when) {
    List<Object> expected = readings(traces[0]);
    List<Object> actual = readings(traces[1]);
    for (int i = 0; i < expected.size(); i++) {
      if (!expected.get(i).toString().equals(actual.get(i).toString())
          || !expected.get(i).equals(actual.get(i))) {
        throw new AssertionError(
            String.format(
                "seed %d, %s, reading %d:%n%s%n%s", seed, when, i, expected.get(i), actual.get(i)));
      }
    }
  }

  private static List<Object> readings(ExecutionTrace trace) {
    List<Object> all = new ArrayList<>();
    ExecutionResult result = new ExecutionResult(new DefaultTestCase());
    result.setTrace(trace);
    for (Branch branch : BRANCHES) {
      for (Branch goal : new Branch[] {branch, null}) {
        for (boolean outcome : new boolean[] {true, goal == null}) {
          all.add(
              ControlFlowDistanceCalculator.getDistance(
                      result, goal, outcome, branch.getClassName(), branch.getMethodName())
                  .toString());
        }
      }
    }
    for (int mutant = 0; mutant < 10; mutant++) {
      all.add(trace.wasMutationTouched(mutant) ? trace.getMutationDistance(mutant) : -1);
    }
    all.addAll(
        List.of(
            FastTrace.targetLines(trace),
            trace.getCoveredTrueBranches(),
            trace.getCoveredFalseBranches(),
            trace.getTrueDistances(),
            trace.getFalseDistances(),
            trace.getPredicateExecutionCount(),
            trace.getTrueDistancesSum(),
            trace.getFalseDistancesSum(),
            trace.getTrueDistancesContext(),
            trace.getFalseDistancesContext(),
            trace.getPredicateContextExecutionCount(),
            trace.getMethodExecutionCount(),
            trace.getCoveredBranchlessMethods(),
            trace.getMethodContextCount(),
            trace.getCoverageData(),
            trace.getReturnData(),
            trace.getClassesWithStaticReads(),
            trace.getTouchedMutants(),
            trace.getInfectedMutants(),
            trace.getMutationDistances()));
    return all;
  }
}
