package hmx.probes.observe;

import hmx.probes.observe.Watcher.Step;
import hmx.shim.bridge.RequestWriter;
import hmx.shim.translate.PairEditor;
import hmx.shim.translate.TestEncoder;
import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.evosuite.testcase.TestCase;

/**
 * Notes what the host's tests newly cover, and those in which a call came nearer to a goal than any
 * before or is one of the first of its method. It holds a copy of each such test for as long as the
 * operator may copy from it.
 */
public final class Finds {
  private static final int MOST_A_REQUEST = 256;

  /** A call is a find the 1st, 4th and 16th time and so on, since the first may have had nulls. */
  private static final int SAMPLED_CALLS = 0x55555555;

  private final Map<Integer, TestCase> held = new HashMap<>();
  private final Map<Executable, Integer> callCounts = new HashMap<>();
  private final List<Integer> covered = new ArrayList<>();
  private final List<TestCase> firstToCover = new ArrayList<>();
  private List<Find> waiting = new ArrayList<>();
  private int coveredWritten;
  private int nextNumber = PairEditor.FIRST_FIND;

  private static final class Find {
    final List<Integer> calls = new ArrayList<>();
    TestCase test;
    int completed;
  }

  Finds() {}

  synchronized void consider(TestCase test, List<Step> steps) {
    Find find = new Find();
    int coveredBefore = covered.size();
    for (int position = 0; position < steps.size(); position++) {
      Step step = steps.get(position);
      boolean nearer = keepRecords(step);
      if (step.callee != null && (isSampled(step.callee) || nearer)) {
        find.calls.add(position);
      }
      if (!step.threw && find.completed == position) {
        find.completed++;
      }
    }
    if (covered.size() > coveredBefore) {
      firstToCover.add(test);
    }
    if (!find.calls.isEmpty() && waiting.size() < MOST_A_REQUEST) {
      find.test = test;
      waiting.add(find);
    }
  }

  /** Returns the copies that it wrote, to {@link #hold} once the request is sure to be sent. */
  public synchronized Map<Integer, TestCase> write(RequestWriter out, TestEncoder encoder) {
    List<Find> finds = waiting;
    waiting = new ArrayList<>();
    out.numbers(covered);
    coveredWritten = covered.size();
    Map<Integer, TestCase> copies = new HashMap<>();
    out.number(finds.size());
    for (Find find : finds) {
      // The search may go on to change the test itself.
      TestCase copy = find.test.clone();
      copy.clearCoveredGoals();
      copies.put(nextNumber, copy);
      out.number(nextNumber++);
      encoder.write(copy, Math.min(find.completed, copy.size()));
      out.numbers(find.calls);
    }
    return copies;
  }

  /** The operator has taken the last request. Until then, its covered goals are written again. */
  public synchronized void sent() {
    covered.subList(0, coveredWritten).clear();
    coveredWritten = 0;
  }

  /** Hands on the tests that have covered something new since the last time. */
  public synchronized void takeFirstToCover(Consumer<TestCase> taker) {
    firstToCover.forEach(taker);
    firstToCover.clear();
  }

  public void hold(Map<Integer, TestCase> copies) {
    held.putAll(copies);
  }

  public TestCase get(int number) {
    return held.get(number);
  }

  public void forget(int number) {
    held.remove(number);
  }

  /** Returns whether the step also beat every trial, at a goal that is not a mutant's. */
  private boolean keepRecords(Step step) {
    boolean nearer = false;
    for (int i = 0; i < step.goals.size(); i++) {
      Distances.Goal goal = step.goals.get(i);
      double distance = step.distances.get(i);
      if (distance < goal.byHost) {
        goal.byHost = distance;
        nearer |= distance < goal.byTrials && !goal.isMutant();
        if (distance == 0) {
          covered.add(goal.id);
        }
      }
    }
    return nearer;
  }

  private boolean isSampled(Executable callee) {
    int count = callCounts.merge(callee, 1, Integer::sum);
    return Integer.bitCount(count) == 1 && (count & SAMPLED_CALLS) != 0;
  }
}
