package hmx.suites.sharpen;

import hmx.probes.observe.Reserve;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.statements.Statement;

/** Seeks one test that kills each mutant: among the suite's tests, and then among the reserve's. */
final class KillSearch {
  /** The shares of the time by which each part ends. */
  private static final double SUITE_UNTIL = 0.4;

  private static final double RESERVE_UNTIL = 0.75;

  /** In the order in which they were first needed. */
  final List<KillingTest> candidates = new ArrayList<>();

  private final ObservedRuns runner;
  private final Set<Integer> claimed = new HashSet<>();

  KillSearch(ObservedRuns runner) {
    this.runner = runner;
  }

  void inSuite(List<TestCase> tests) {
    tests.forEach(test -> candidates.add(new KillingTest(test, true)));
    SortedMap<Integer, List<KillingTest>> queues = new TreeMap<>();
    for (KillingTest candidate : candidates) {
      if (runner.isWithin(SUITE_UNTIL)) {
        candidate.observation = runner.withChains(candidate.test);
        for (int mutant : candidate.observation.infected) {
          queues.computeIfAbsent(mutant, each -> new ArrayList<>()).add(candidate);
        }
      }
    }
    // A test that throws shows little.
    queues
        .values()
        .forEach(queue -> queue.sort(Comparator.comparing(each -> each.observation.threw)));
    takeTurns(queues, SUITE_UNTIL);
  }

  void inReserve(Reserve reserve) {
    Map<TestCase, KillingTest> known = new IdentityHashMap<>();
    SortedMap<Integer, List<KillingTest>> queues = new TreeMap<>();
    for (int mutant = 0; mutant < reserve.end(); mutant++) {
      List<KillingTest> queue = new ArrayList<>();
      for (TestCase test : reserve.infecting(mutant)) {
        if (!claimed.contains(mutant) && !usesReflection(test)) {
          queue.add(known.computeIfAbsent(test, each -> new KillingTest(each, false)));
        }
      }
      queues.put(mutant, queue);
    }
    takeTurns(queues, RESERVE_UNTIL);
  }

  /** Each mutant meets its first test, then its second, so that none takes all the time. */
  private void takeTurns(SortedMap<Integer, List<KillingTest>> queues, double until) {
    for (int turn = 0; !queues.isEmpty(); turn++) {
      for (int mutant : new ArrayList<>(queues.keySet())) {
        List<KillingTest> queue = queues.get(mutant);
        if (turn == queue.size() || claimed.contains(mutant)) {
          queues.remove(mutant);
        } else if (runner.isWithin(until)) {
          meet(queue.get(turn), mutant, until);
        } else {
          return;
        }
      }
    }
  }

  private void meet(KillingTest candidate, int mutant, double until) {
    if (candidate.observation == null) {
      candidate.observation = runner.withChains(candidate.test);
      candidates.add(candidate);
    }
    boolean isNew = !candidate.isInSuite && candidate.gain().isEmpty();
    boolean isFit =
        candidate.observation.isWhole && (candidate.isInSuite || standsAlone(candidate));
    if (isFit && claim(candidate, mutant) && isNew) {
      // A further test costs statements, so it gets all the kills that it can.
      for (int other : candidate.observation.infected) {
        if (!claimed.contains(other) && runner.isWithin(until)) {
          claim(candidate, other);
        }
      }
    }
  }

  private boolean claim(KillingTest candidate, int mutant) {
    Set<GetterChain> chosen = candidate.byChain.keySet();
    GetterChain chain =
        candidate.observation.telling(runner.mutated(candidate.observation, mutant), chosen);
    if (chain == Observation.NO_CHAIN) {
      candidate.killed.add(mutant);
    } else if (chain != null
        && (chosen.contains(chain) || chosen.size() < KillingTest.MOST_CHAINS)) {
      candidate.byChain.computeIfAbsent(chain, each -> new TreeSet<>()).add(mutant);
    } else {
      return false;
    }
    return claimed.add(mutant);
  }

  /** A trial may ask a mock what it has no answer for, and a written test would end there. */
  private static boolean standsAlone(KillingTest trial) {
    return !trial.observation.threw && !trial.observation.outgrewMocks;
  }

  private static boolean usesReflection(TestCase test) {
    boolean uses = false;
    for (Statement statement : test) {
      uses |= statement.isReflectionStatement();
    }
    return uses;
  }
}
