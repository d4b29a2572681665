package hmx.probes.observe;

import hmx.probes.observe.Watcher.Step;
import hmx.shim.bridge.Advisor;
import hmx.shim.bridge.RequestWriter;
import hmx.shim.translate.Ids;
import hmx.shim.translate.PairEditor;
import hmx.shim.translate.TestEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.evosuite.testcase.TestCase;

/**
 * Notes what the host's tests newly cover, and asks the library which of them are finds. It holds a
 * copy of each find for as long as the operator may copy from it.
 */
public final class Finds {
  /** A search that never crosses never asks. */
  private static final int MOST_WAITING = 4096;

  private final Map<Integer, TestCase> held = new HashMap<>();
  private final List<Integer> covered = new ArrayList<>();
  private final List<TestCase> firstToCover = new ArrayList<>();
  private List<Run> waiting = new ArrayList<>();
  private List<Run> selected = new ArrayList<>();
  private volatile boolean isOnlyCovering;
  private int coveredWritten;
  private int nextNumber = PairEditor.FIRST_FIND;

  private static final class Run {
    final List<Step> calls = new ArrayList<>();
    TestCase test;
    int completed;

    /** The places of the calls that make it a find. */
    List<Integer> chosen;
  }

  Finds() {}

  synchronized void consider(TestCase test, List<Step> steps) {
    Run run = new Run();
    run.test = test;
    int coveredBefore = covered.size();
    for (Step step : steps) {
      step.marks.entrySet().removeIf(mark -> !setsRecord(mark.getKey(), mark.getValue()));
      if (step.callee != null) {
        run.calls.add(step);
      }
      if (!step.threw && run.completed == step.position) {
        run.completed++;
      }
    }
    if (isOnlyCovering) {
      return;
    }
    if (covered.size() > coveredBefore) {
      firstToCover.add(test);
    }
    if (waiting.size() < MOST_WAITING) {
      waiting.add(run);
    }
  }

  /** Of the tests that this runs, the operator learns only which goals it need not aim at. */
  public void onlyCovering(Runnable tests) {
    isOnlyCovering = true;
    try {
      tests.run();
    } finally {
      isOnlyCovering = false;
    }
  }

  /** Comes before a request. */
  public synchronized void select(Advisor advisor, Ids ids) {
    List<Run> runs = waiting;
    waiting = new ArrayList<>();
    Consumer<RequestWriter> query =
        out -> out.list(runs, run -> out.list(run.calls, call -> call.write(out, ids)));
    for (int[] find : advisor.ask(Advisor.Topic.FINDS, query)) {
      runs.get(find[0]).chosen = Arrays.stream(find).skip(1).boxed().collect(Collectors.toList());
      selected.add(runs.get(find[0]));
    }
  }

  /** Returns the copies that it wrote, to {@link #hold} once the request is sure to be sent. */
  public synchronized Map<Integer, TestCase> write(RequestWriter out, TestEncoder encoder) {
    List<Run> finds = selected;
    selected = new ArrayList<>();
    out.numbers(covered);
    coveredWritten = covered.size();
    Map<Integer, TestCase> copies = new HashMap<>();
    out.number(finds.size());
    for (Run find : finds) {
      // The search may go on to change the test itself.
      TestCase copy = find.test.clone();
      copy.clearCoveredGoals();
      copies.put(nextNumber, copy);
      out.number(nextNumber++);
      encoder.write(copy, Math.min(find.completed, copy.size()));
      out.numbers(find.chosen);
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

  private boolean setsRecord(Distances.Goal goal, double distance) {
    if (distance >= goal.byHost) {
      return false;
    } else if (distance == 0) {
      covered.add(goal.id);
      if (goal.isSide()) {
        Patience.noteSide();
      }
    }
    goal.byHost = distance;
    return true;
  }
}
