package hmx.evosuite.sharpen;

import hmx.evosuite.observe.Reserve;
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

/** Seeks one killer for each mutant: among the suite's tests, and then among the reserve's. */
final class Hunt {
  /** The shares of the time by which each part ends. */
  private static final double SUITE_UNTIL = 0.4;

  private static final double RESERVE_UNTIL = 0.75;

  /** In the order in which they were first needed. */
  final List<Killer> killers = new ArrayList<>();

  private final Viewer viewer;
  private final Set<Integer> claimed = new HashSet<>();

  Hunt(Viewer viewer) {
    this.viewer = viewer;
  }

  void inSuite(List<TestCase> tests) {
    tests.forEach(test -> killers.add(new Killer(test, true)));
    SortedMap<Integer, List<Killer>> queues = new TreeMap<>();
    for (Killer killer : killers) {
      if (viewer.isWithin(SUITE_UNTIL)) {
        killer.view = viewer.withLooks(killer.test);
        for (int mutant : killer.view.infected) {
          queues.computeIfAbsent(mutant, each -> new ArrayList<>()).add(killer);
        }
      }
    }
    // A test that throws shows little.
    queues.values().forEach(queue -> queue.sort(Comparator.comparing(each -> each.view.threw)));
    takeTurns(queues, SUITE_UNTIL);
  }

  void inReserve(Reserve reserve) {
    Map<TestCase, Killer> known = new IdentityHashMap<>();
    SortedMap<Integer, List<Killer>> queues = new TreeMap<>();
    for (int mutant = 0; mutant < reserve.end(); mutant++) {
      List<Killer> queue = new ArrayList<>();
      for (TestCase test : reserve.infecting(mutant)) {
        if (!claimed.contains(mutant) && !usesReflection(test)) {
          queue.add(known.computeIfAbsent(test, each -> new Killer(each, false)));
        }
      }
      queues.put(mutant, queue);
    }
    takeTurns(queues, RESERVE_UNTIL);
  }

  /** Each mutant meets its first test, then its second, so that none takes all the time. */
  private void takeTurns(SortedMap<Integer, List<Killer>> queues, double until) {
    for (int turn = 0; !queues.isEmpty(); turn++) {
      for (int mutant : new ArrayList<>(queues.keySet())) {
        List<Killer> queue = queues.get(mutant);
        if (turn == queue.size() || claimed.contains(mutant)) {
          queues.remove(mutant);
        } else if (viewer.isWithin(until)) {
          meet(queue.get(turn), mutant, until);
        } else {
          return;
        }
      }
    }
  }

  private void meet(Killer killer, int mutant, double until) {
    if (killer.view == null) {
      killer.view = viewer.withLooks(killer.test);
      killers.add(killer);
    }
    boolean isNew = !killer.isInSuite && killer.gain().isEmpty();
    boolean isFit = killer.view.isWhole && (killer.isInSuite || standsAlone(killer));
    if (isFit && claim(killer, mutant) && isNew) {
      // A further test costs statements, so it gets all the kills that it can.
      for (int other : killer.view.infected) {
        if (!claimed.contains(other) && viewer.isWithin(until)) {
          claim(killer, other);
        }
      }
    }
  }

  private boolean claim(Killer killer, int mutant) {
    Set<Look> chosen = killer.byLook.keySet();
    Look look = killer.view.telling(viewer.mutated(killer.view, mutant), chosen);
    if (look == View.NO_LOOK) {
      killer.killed.add(mutant);
    } else if (look != null && (chosen.contains(look) || chosen.size() < Killer.MOST_LOOKS)) {
      killer.byLook.computeIfAbsent(look, each -> new TreeSet<>()).add(mutant);
    } else {
      return false;
    }
    return claimed.add(mutant);
  }

  /** A trial may ask a mock what it has no answer for, and a written test would end there. */
  private static boolean standsAlone(Killer trial) {
    return !trial.view.threw && !trial.view.outgrewMocks;
  }

  private static boolean usesReflection(TestCase test) {
    boolean uses = false;
    for (Statement statement : test) {
      uses |= statement.isReflectionStatement();
    }
    return uses;
  }
}
