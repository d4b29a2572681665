package hmx.suites.sharpen;

import hmx.probes.faults.Mutants;
import hmx.shim.bridge.RequestWriter;
import hmx.suites.facts.Facts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.execution.ExecutionResult;
import org.evosuite.testcase.statements.PrimitiveStatement;
import org.evosuite.testcase.statements.Statement;

/** All that assertions could see of one run of a test. */
public final class Observation {
  final TestCase test;

  /** For each statement that ran, its value or the class of its exception. */
  final List<Object> results = new ArrayList<>();

  /** Numbered as in {@link Mutants}. */
  public final SortedSet<Integer> infected = new TreeSet<>();

  /** Of the real code. */
  Facts facts;

  /** The places of those that a mutant's run broke. */
  final List<Integer> broken = new ArrayList<>();

  /** False if it ran away, or broke in the test's own code. */
  public boolean isWhole;

  /** Only of a {@link ObservedRuns#glance}. */
  public ExecutionResult result;

  boolean threw;
  boolean threwByAccident;
  boolean hasOtherMessage;
  long nanos;

  Observation(TestCase test) {
    this.test = test;
  }

  /** The class of its exception and how many statements follow that, or nothing. */
  public List<Object> ending() {
    return threw
        ? Arrays.asList(results.get(results.size() - 1), test.size() - results.size())
        : Collections.emptyList();
  }

  /** Disregards from now on whatever another run of the real code saw otherwise. */
  void keepAgreed(Observation again) {
    isWhole &= again.isWhole && results.size() == again.results.size() && threw == again.threw;
    for (int i = 0; isWhole && i < results.size(); i++) {
      results.set(i, AssertedValues.agreed(results.get(i), again.results.get(i)));
    }
  }

  /** Whether the assertions that the test gets anyway could tell a mutant's run from this one. */
  boolean tellsAsItIs(Observation mutated) {
    return !mutated.isWhole
        || threw != mutated.threw
        || mutated.hasOtherMessage
        || AssertedValues.anyDiffer(results, mutated.results)
        || mutated.broken.stream().map(facts.all::get).anyMatch(Facts::isDue);
  }

  void write(RequestWriter out) {
    out.flag(isWhole);
    out.flag(threw);
    int statements = 0;
    for (Statement statement : test) {
      statements += statement instanceof PrimitiveStatement ? 0 : 1;
    }
    out.number(statements);
    // Our faults are left to tests that return, so that each branch gets one where it can.
    out.numbers(
        infected.stream()
            .filter(mutant -> !threwByAccident || Mutants.isOfHost(mutant))
            .collect(Collectors.toList()));
  }
}
