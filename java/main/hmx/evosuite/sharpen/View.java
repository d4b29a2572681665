package hmx.evosuite.sharpen;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.evosuite.Properties;
import org.evosuite.testcase.TestCase;

/** All that assertions could see of one run of a test. */
final class View {
  /** Stands for the assertions that the test can have as it is. */
  static final Look NO_LOOK = new Look(-1, true);

  /** A look's text is there to be read. */
  private static final int LONGEST_TEXT = 200;

  final TestCase test;

  /** For each statement that ran, its value or the class of its exception. */
  final List<Object> results = new ArrayList<>();

  /** For each look, its value. */
  final List<Object> seen = new ArrayList<>();

  final SortedSet<Integer> infected = new TreeSet<>();

  List<Look> looks = Collections.emptyList();

  /** False if it ran away, or broke in the test's own code. */
  boolean isWhole;

  boolean threw;

  /** Whether its mocks were made for other calls than they got. */
  boolean outgrewMocks;

  long nanos;

  View(TestCase test) {
    this.test = test;
  }

  /** Disregards from now on whatever another run of the real code saw otherwise. */
  void keepAgreed(View again) {
    isWhole &= again.isWhole && results.size() == again.results.size() && threw == again.threw;
    if (isWhole) {
      keepAgreed(results, again.results, Properties.MAX_STRING);
      keepAgreed(seen, again.seen, LONGEST_TEXT);
    }
  }

  private static void keepAgreed(List<Object> values, List<Object> again, int longestText) {
    for (int i = 0; i < values.size(); i++) {
      values.set(i, Values.agreed(values.get(i), again.get(i), longestText));
    }
  }

  /**
   * The cheapest way to tell a mutant's run from this one, or null if there is none.
   *
   * @param chosen looks that cost nothing more
   */
  Look telling(View mutated, Collection<Look> chosen) {
    if (!mutated.isWhole || threw != mutated.threw || Values.anyDiffer(results, mutated.results)) {
      return NO_LOOK;
    }
    Look cheapest = null;
    for (int i = 0; i < looks.size(); i++) {
      Look look = looks.get(i);
      if (Values.differ(seen.get(i), mutated.seen.get(i))) {
        if (look.isFree) {
          return NO_LOOK;
        } else if (chosen.contains(look)) {
          return look;
        }
        cheapest = cheapest == null ? look : cheapest;
      }
    }
    return cheapest;
  }
}
