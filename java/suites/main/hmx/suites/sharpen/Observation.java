package hmx.suites.sharpen;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.evosuite.Properties;
import org.evosuite.testcase.TestCase;

/** All that assertions could see of one run of a test. */
final class Observation {
  /** Stands for the assertions that the test can have as it is. */
  static final GetterChain NO_CHAIN = new GetterChain(-1, true);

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

  /**
   * The cheapest way to tell a mutant's run from this one, or null if there is none.
   *
   * @param chosen chains that cost nothing more
   */
  GetterChain telling(Observation mutated, Collection<GetterChain> chosen) {
    if (!mutated.isWhole
        || threw != mutated.threw
        || AssertedValues.anyDiffer(results, mutated.results)) {
      return NO_CHAIN;
    }
    GetterChain cheapest = null;
    for (int i = 0; i < chains.size(); i++) {
      GetterChain chain = chains.get(i);
      if (AssertedValues.differ(seen.get(i), mutated.seen.get(i))) {
        if (chain.isFree) {
          return NO_CHAIN;
        } else if (chosen.contains(chain)) {
          return chain;
        }
        cheapest = cheapest == null ? chain : cheapest;
      }
    }
    return cheapest;
  }
}
