package hmx.suites.confirm;

import hmx.shim.options.Log;
import hmx.suites.facts.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.evosuite.testcase.TestCase;

/** Drops from a suite what has a flaw, and keeps count. */
final class Pruning {
  final List<TestCase> tests;

  /** The tests to write without {@code verifyException}. */
  final Set<TestCase> withoutOrigin = identitySet();

  /** The tests to write with raw types. */
  final Set<TestCase> erased = identitySet();

  /** The tests that lost anything. */
  final Set<TestCase> flawed = identitySet();

  private final Map<Flaw.Kind, Integer> droppedTests = new EnumMap<>(Flaw.Kind.class);

  /** The tests whose stubs were widened in this round, which may cure all their flaws. */
  private final Set<TestCase> widened = identitySet();

  private final boolean tellsAll = System.getenv("HMX_LOG") != null;
  private int assertionsAtFirst = -1;
  private String firstCause;

  Pruning(List<TestCase> found) {
    tests = new ArrayList<>(found);
  }

  void drop(Set<Flaw> flaws, Draft draft) throws Unconfirmed {
    assertionsAtFirst = Math.max(assertionsAtFirst, draft.assertions());
    widened.clear();
    Flaw unplaced = null;
    boolean isAnyPlaced = false;
    for (Flaw flaw : flaws) {
      Draft.Place place = draft.placeOf(flaw);
      if (place == null) {
        unplaced = unplaced == null ? flaw : unplaced;
      } else {
        isAnyPlaced = true;
        drop(flaw, place);
      }
    }
    // A bad import goes with the tests that need it.
    if (unplaced != null && !isAnyPlaced) {
      throw new Unconfirmed("outside its tests, it " + unplaced.kind.words + ": " + unplaced.cause);
    }
  }

  /** What went, and why. */
  String summary(int assertionsLeft) {
    StringJoiner reasons = new StringJoiner(", ", " (", ")").setEmptyValue("");
    int dropped = 0;
    for (Map.Entry<Flaw.Kind, Integer> each : droppedTests.entrySet()) {
      reasons.add(each.getValue() + " " + each.getKey().words);
      dropped += each.getValue();
    }
    if (flawed.isEmpty()) {
      return "dropped nothing";
    }
    return String.format(
        "dropped %s%s. The first flaw: %s",
        dropped == 0 ? "" : count(dropped, "test") + reasons + " and ",
        count(Math.max(0, assertionsAtFirst - assertionsLeft), "assertion"),
        firstCause);
  }

  static String count(int number, String thing) {
    return number + " " + thing + (number == 1 ? "" : "s");
  }

  private void drop(Flaw flaw, Draft.Place place) {
    if (flaw.kind == Flaw.Kind.UNCOMPILABLE && place.assertion == null && !place.isErased) {
      erased.add(place.test);
      return;
    }
    // An argument that varies leaves a narrowed stub without its answer.
    if (widened.contains(place.test)
        || (!Wording.isMessage(place.text) && Wording.widenStubs(place.test))) {
      widened.add(place.test);
      return;
    }
    String cause = flaw.cause.isEmpty() ? "a test " + flaw.kind.words : flaw.cause;
    firstCause = firstCause == null ? cause : firstCause;
    flawed.add(place.test);
    if (tellsAll) {
      Log.info(": a flaw at '" + place.text + "': " + cause);
    }
    if (place.assertion != null) {
      place.test.removeAssertion(place.assertion);
    } else if (Wording.isMessage(place.text)) {
      Wording.dropMessage(place.test);
    } else if (place.isOrigin) {
      withoutOrigin.add(place.test);
    } else if (tests.removeIf(test -> test == place.test)) {
      droppedTests.merge(flaw.kind, 1, Integer::sum);
      if (tellsAll) {
        Log.info(": that was\n" + place.test.toCode());
      }
    }
  }

  /** Tests are equal by their statements, which the writer may change. */
  private static Set<TestCase> identitySet() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }
}
