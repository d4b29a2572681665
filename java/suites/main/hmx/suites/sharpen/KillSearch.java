package hmx.suites.sharpen;

import hmx.probes.existing.Existing;
import hmx.probes.faults.Mutants;
import hmx.probes.observe.Reserve;
import hmx.shim.bridge.Advisor;
import hmx.shim.bridge.Advisor.Topic;
import hmx.shim.bridge.RequestWriter;
import hmx.suites.plain.PlainSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.evosuite.Properties;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.statements.Statement;
import org.evosuite.testsuite.TestSuiteChromosome;

/** Carries out the library's orders, by which it seeks one test that kills each mutant. */
final class KillSearch {
  private static final int OBSERVE = 0;
  private static final int MEET = 1;

  /**
   * Trials of a fault that get copies of their strings, and the share of the time by which that
   * ends.
   */
  private static final int MOST_COPIED = 2;

  private static final double COPYING_UNTIL = 0.1;

  /** What one of the user's tests counts as, in the room for further ones. */
  private static final int USUAL_LENGTH = 6;

  final Additions additions;

  /** By the suite as it came. */
  int killed;

  private final TestSuiteChromosome suite;
  private final ObservedRuns runner;
  private final Targets targets;
  private final int inSuite;

  /** The suite's, the user's own, and then the sampled trials. */
  private final List<TestCase> tests;

  private final Map<Integer, Observation> observations = new HashMap<>();

  /** What came of an order, in the order of their codes. */
  private enum Done {
    NOTHING,
    OBSERVED,
    KILLED,
    TOLD,
    ADDED;

    Consumer<RequestWriter> with(Consumer<RequestWriter> fields) {
      return out -> {
        out.code(ordinal());
        fields.accept(out);
      };
    }
  }

  KillSearch(TestSuiteChromosome suite, ObservedRuns runner, Targets targets) {
    this.suite = suite;
    this.runner = runner;
    this.targets = targets;
    additions = new Additions(suite, runner, targets);
    tests = new ArrayList<>(suite.getTests());
    tests.addAll(Existing.tests());
    inSuite = tests.size();
  }

  void run(Advisor advisor, Reserve reserve) {
    advisor.ask(Topic.SUITE, out -> writeSuite(out, reserve));
    Consumer<RequestWriter> time = out -> out.real(runner.shareGone());
    int[][] order = advisor.ask(Topic.NEXT, time.andThen(Done.NOTHING.with(out -> {})));
    while (order.length > 0) {
      order = advisor.ask(Topic.NEXT, time.andThen(carryOut(order)));
    }
  }

  private void writeSuite(RequestWriter out, Reserve reserve) {
    Map<TestCase, Integer> numbers = new IdentityHashMap<>();
    out.number(suite.totalLengthOfTestCases() + USUAL_LENGTH * (inSuite - suite.size()));
    out.number(inSuite);
    out.number(reserve.end());
    for (int mutant = 0; mutant < reserve.end(); mutant++) {
      List<Integer> sample = new ArrayList<>();
      for (TestCase trial : sampleOf(mutant, reserve)) {
        if (mayBeAdded(trial)) {
          if (numbers.putIfAbsent(trial, tests.size()) == null) {
            tests.add(trial);
          }
          sample.add(numbers.get(trial));
        }
      }
      out.numbers(sample);
    }
  }

  private List<TestCase> sampleOf(int mutant, Reserve reserve) {
    // Beside the user's tests, one that neither covers nor kills more is not worth keeping.
    if (Mutants.isTurn(mutant) && inSuite > suite.size()) {
      return Collections.emptyList();
    }
    List<TestCase> sample = new ArrayList<>(reserve.infecting(mutant));
    if (Mutants.needsCopies(mutant) && runner.shareGone() < COPYING_UNTIL) {
      reserve.infecting(mutant).stream()
          .limit(MOST_COPIED)
          .forEach(trial -> sample.add(0, additions.withCopies(trial)));
    }
    return sample;
  }

  private Consumer<RequestWriter> carryOut(int[][] order) {
    int number = order[0][1];
    if (order[0][0] == OBSERVE) {
      return observe(number);
    } else if (order[0][0] == MEET) {
      return meet(number, order[0][2]);
    }
    List<Integer> gain = Arrays.stream(order[2]).boxed().collect(Collectors.toList());
    if (number < inSuite) {
      additions.addFacts(observations.get(number), order[1], gain);
    }
    int added = number < inSuite ? 0 : additions.addTest(tests.get(number), gain, order[0][2]);
    return Done.ADDED.with(out -> out.number(added));
  }

  private Consumer<RequestWriter> observe(int number) {
    Observation real = runner.real(tests.get(number));
    observations.put(number, real);
    if (number < inSuite && real.isWhole) {
      targets.add(real.test, Collections.emptySet());
    }
    return Done.OBSERVED.with(real::write);
  }

  private Consumer<RequestWriter> meet(int number, int mutant) {
    Observation real = observations.get(number);
    if (Mutants.isTurn(mutant)) {
      return real.infected.contains(mutant)
          ? Done.KILLED.with(out -> {})
          : Done.TOLD.with(out -> out.number(0));
    }
    Observation mutated = runner.mutated(real, mutant);
    if (!real.tellsAsItIs(mutated)) {
      return Done.TOLD.with(out -> out.numbers(mutated.broken));
    } else if (number < inSuite) {
      targets.add(real.test, Collections.singleton(mutant));
      killed++;
    }
    return Done.KILLED.with(out -> {});
  }

  private static boolean mayBeAdded(TestCase trial) {
    return Properties.NO_RUNTIME_DEPENDENCY
        ? PlainSearch.mayBePlain(trial, null)
        : StreamSupport.stream(trial.spliterator(), false)
            .noneMatch(Statement::isReflectionStatement);
  }
}
