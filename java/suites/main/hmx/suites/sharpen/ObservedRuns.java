package hmx.suites.sharpen;

import hmx.probes.compare.Comparisons;
import hmx.probes.existing.Cases;
import hmx.probes.faults.Mutants;
import hmx.probes.observe.Reserve;
import hmx.probes.observe.TimeOuts;
import hmx.probes.observe.WorkLimit;
import hmx.shim.Search;
import hmx.shim.options.Log;
import hmx.suites.facts.Facts;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evosuite.Properties;
import org.evosuite.TimeController;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.execution.ExecutionObserver;
import org.evosuite.testcase.execution.ExecutionResult;
import org.evosuite.testcase.execution.TestCaseExecutor;

/** Runs tests on the host's executor, with or without a mutant, and keeps the time. */
public final class ObservedRuns {
  /** A slower test is left to the host, since each mutant would take as long. */
  private static final long MOST_NANOS = 30_000_000;

  private static final long NANOS_A_RUN = 250_000;

  /** A mutant that works this many times as much as the real code, and then some, has run away. */
  private static final int RUNAWAY = 10;

  private static final long SPARE_NANOS = 5_000_000;

  private final WorkLimit limit = new WorkLimit();
  private final Comparisons path = new Comparisons();
  private final Reserve reserve;
  private final boolean timed;
  private final long allowed;
  private final long mostNanos;
  private final long start;
  private final Set<ExecutionObserver> hostsObservers =
      TestCaseExecutor.getInstance().getExecutionObservers();
  private long runs;

  /** Without the reserve, it notes no turns. */
  public ObservedRuns(Reserve reserve, double seconds) {
    this(reserve, Search.isTimed(), (long) (seconds * 1e9), MOST_NANOS);
  }

  ObservedRuns(Reserve reserve, boolean timed, long allowedNanos, long mostNanos) {
    this.reserve = reserve;
    this.timed = timed;
    this.mostNanos = mostNanos;
    allowed = allowedNanos;
    start = now();
  }

  /** Runs a step that the suite can do without, and gives the host its observers back. */
  public static void during(String name, Runnable step) {
    TestCaseExecutor executor = TestCaseExecutor.getInstance();
    Set<ExecutionObserver> observers = executor.getExecutionObservers();
    try {
      step.run();
    } catch (RuntimeException | LinkageError | AssertionError e) {
      Log.warn(name + " failed (" + e + "). The suite keeps all that it covers.");
    } finally {
      executor.setExecutionObservers(observers);
    }
  }

  /** Of the time allowed. It is infinite once the host's phase has none left. */
  public double shareGone() {
    return TimeController.getInstance().hasTimeToExecuteATestCase()
        ? (double) (now() - start) / allowed
        : Double.POSITIVE_INFINITY;
  }

  /**
   * The real code, with every fact that the test could be given. A getter may change what the next
   * one sees, so each look has a run of its own.
   */
  Observation real(TestCase test) {
    Observation real = new Observation(test);
    Onlooker first = new Onlooker(real, limit, mostNanos);
    first.atEnd = run -> real.facts = new Facts(run);
    executeWithTurns(first, Collections.emptySet());
    if (real.isWhole && !Cases.isOne(test)) {
      Onlooker second = new Onlooker(new Observation(test), limit, mostNanos);
      second.beforeLastCall = real.facts::compareWithStart;
      execute(second);
      repeat(real);
    }
    return real;
  }

  /** One run of the real code, without facts. The host can tell its goals from the result. */
  public Observation glance(TestCase test) {
    Onlooker onlooker = new Onlooker(new Observation(test), limit, mostNanos);
    onlooker.keepsResult = true;
    return executeWithTurns(onlooker, hostsObservers);
  }

  /** Keeps of an observation what the real code does again. */
  void repeat(Observation real) {
    Onlooker again = new Onlooker(new Observation(real.test), limit, mostNanos);
    again.atEnd = real.facts::keepAgreed;
    real.keepAgreed(execute(again));
  }

  Observation mutated(Observation real, int mutant) {
    Observation mutated = new Observation(real.test);
    Onlooker onlooker = new Onlooker(mutated, limit, RUNAWAY * real.nanos + SPARE_NANOS);
    onlooker.mutant = mutant;
    onlooker.stubs = real.facts;
    onlooker.atEnd =
        run -> {
          mutated.hasOtherMessage = !real.facts.hasMessage(run);
          IntStream.range(0, real.facts.all.size())
              .filter(place -> !real.facts.all.get(place).holdsIn(run))
              .forEach(mutated.broken::add);
        };
    return execute(onlooker);
  }

  /** For each mutant that it can kill, the key of the further fact that this takes, or "". */
  public Map<Integer, String> kills(TestCase test, Collection<Integer> wanted) {
    return wanted.isEmpty() ? new TreeMap<>() : kills(real(test), wanted);
  }

  Map<Integer, String> kills(Observation real, Collection<Integer> wanted) {
    Map<Integer, String> kills = new TreeMap<>();
    for (int mutant : wanted) {
      if (!real.isWhole || !real.infected.contains(mutant)) {
        continue;
      }
      if (Mutants.isTurn(mutant)) {
        kills.put(mutant, "");
        continue;
      }
      Observation mutated = mutated(real, mutant);
      List<String> facts =
          mutated.broken.stream()
              .map(place -> real.facts.all.get(place).key())
              .collect(Collectors.toList());
      if (real.tellsAsItIs(mutated)) {
        kills.put(mutant, "");
      } else if (!facts.isEmpty()) {
        kills.put(
            mutant, facts.stream().filter(kills::containsValue).findFirst().orElse(facts.get(0)));
      }
    }
    return kills;
  }

  private Observation executeWithTurns(Onlooker onlooker, Set<ExecutionObserver> others) {
    onlooker.path = reserve == null ? null : path;
    Observation real = execute(onlooker, others);
    path.forEachTurn(turn -> real.infected.add(reserve.numberOf(turn)));
    path.clear();
    return real;
  }

  private Observation execute(Onlooker onlooker) {
    return execute(onlooker, Collections.emptySet());
  }

  private Observation execute(Onlooker onlooker, Set<ExecutionObserver> others) {
    Observation observation = onlooker.observation;
    TestCaseExecutor executor = TestCaseExecutor.getInstance();
    Set<ExecutionObserver> observers = new LinkedHashSet<>(others);
    observers.add(onlooker);
    executor.setExecutionObservers(observers);
    long before = limit.nanos();
    runs++;
    ExecutionResult result;
    try {
      result =
          executor.execute(
              observation.test,
              mostNanos > MOST_NANOS ? Properties.TIMEOUT : TimeOuts.ofMutant(timed));
    } finally {
      onlooker.end();
    }
    boolean isReal = onlooker.mutant == Mutants.NONE;
    observation.result = onlooker.keepsResult ? result : null;
    observation.nanos = limit.nanos() - before;
    observation.isWhole &=
        !result.hasTimeout()
            && !result.hasTestException()
            && !(isReal && result.hasSecurityException());
    if (observation.isWhole && isReal) {
      result
          .getTrace()
          .getInfectedMutants()
          .forEach(id -> observation.infected.add(Mutants.ofHost(id)));
    }
    return observation;
  }

  private long now() {
    return timed ? System.nanoTime() : limit.nanos() + runs * NANOS_A_RUN;
  }
}
