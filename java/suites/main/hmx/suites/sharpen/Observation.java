package hmx.suites.sharpen;

import hmx.shim.bridge.RequestWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evosuite.Properties;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.statements.PrimitiveStatement;
import org.evosuite.testcase.statements.Statement;

/** All that assertions could see of one run of a test. */
final class Observation {
  /** A chain's text is there to be read. */
  private static final int LONGEST_TEXT = 200;

  final TestCase test;

  /** For each statement that ran, its value or the class of its exception. */
  final List<Object> results = new ArrayList<>();

  /** For each chain, its value. */
  final List<Object> seen = new ArrayList<>();

  final SortedSet<Integer> infected = new TreeSet<>();

  List<GetterChain> chains = Collections.emptyList();

  /** False if it ran away, or broke in the test's own code. */
  boolean isWhole;

  boolean threw;

  /** Whether its mocks were made for other calls than they got. */
  boolean outgrewMocks;

  long nanos;

  Observation(TestCase test) {
    this.test = test;
  }

  /** Disregards from now on whatever another run of the real code saw otherwise. */
  void keepAgreed(Observation again) {
    isWhole &= again.isWhole && results.size() == again.results.size() && threw == again.threw;
    if (isWhole) {
      keepAgreed(results, again.results, Properties.MAX_STRING);
      keepAgreed(seen, again.seen, LONGEST_TEXT);
    }
  }

  private static void keepAgreed(List<Object> values, List<Object> again, int longestText) {
    for (int i = 0; i < values.size(); i++) {
      values.set(i, AssertedValues.agreed(values.get(i), again.get(i), longestText));
    }
  }

  /** Whether the test's own assertions could tell a mutant's run from this one. */
  boolean tellsAsItIs(Observation mutated) {
    return !mutated.isWhole
        || threw != mutated.threw
        || AssertedValues.anyDiffer(results, mutated.results)
        || chainsThatTell(mutated).stream().anyMatch(i -> chains.get(i).isFree);
  }

  /** For a run that ended as this one did. */
  List<Integer> chainsThatTell(Observation mutated) {
    return IntStream.range(0, chains.size())
        .filter(i -> AssertedValues.differ(seen.get(i), mutated.seen.get(i)))
        .boxed()
        .collect(Collectors.toList());
  }

  void write(RequestWriter out) {
    out.flag(isWhole);
    out.flag(threw);
    out.flag(outgrewMocks);
    int statements = 0;
    for (Statement statement : test) {
      statements += statement instanceof PrimitiveStatement ? 0 : 1;
    }
    out.number(statements);
    out.numbers(infected);
    out.numbers(chains.stream().map(GetterChain::statements).collect(Collectors.toList()));
  }
}
