package hmx.suites.confirm;

import hmx.shim.Search;
import hmx.shim.options.Log;
import hmx.suites.facts.Wording;
import hmx.suites.write.Dialect;
import hmx.suites.write.Manner;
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
  /** Each further one that a plain test is seen to use costs a round. */
  private static final int MOST_FILES = 3;

  final List<TestCase> tests;

  /** The tests to write without {@code verifyException}. */
  final Set<TestCase> withoutOrigin = identitySet();

  /** The tests to write with raw types. */
  final Set<TestCase> erased = identitySet();

  /** The tests that lost anything. */
  final Set<TestCase> flawed = identitySet();

  private final Map<Flaw.Kind, Integer> droppedTests = new EnumMap<>(Flaw.Kind.class);

  /**
   * The tests that are to be written otherwise after this round, which may cure all their flaws.
   */
  private final Set<TestCase> rewritten = identitySet();

  private final Map<TestCase, Manner> manners = new IdentityHashMap<>();
  private final Dialect dialect;

  private final boolean tellsAll = System.getenv("HMX_LOG") != null;
  private int assertionsAtFirst = -1;
  private String firstCause;

  Pruning(List<TestCase> found, Dialect dialect) {
    tests = new ArrayList<>(found);
    this.dialect = dialect;
  }

  Manner mannerOf(TestCase test) {
    return manners.computeIfAbsent(test, each -> new Manner());
  }

  void dropTest(TestCase test, Flaw.Kind kind, String cause) {
    firstCause = firstCause == null ? cause : firstCause;
    flawed.add(test);
    if (tests.removeIf(each -> each == test)) {
      droppedTests.merge(kind, 1, Integer::sum);
      if (tellsAll) {
        Log.info(": that was\n" + test.toCode());
      }
    }
  }

  void drop(Set<Flaw> flaws, Draft draft) throws Unconfirmed {
    assertionsAtFirst = Math.max(assertionsAtFirst, draft.assertions());
    rewritten.clear();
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
    if (tellsAll) {
      Log.info(": a flaw at '" + place.text + "': " + flaw.cause);
    }
    if (flaw.kind == Flaw.Kind.LOCAL) {
      // Its other flaws stand, since a later round would not show them.
      mannerOf(place.test).needsLocale = true;
      return;
    } else if (rewritten.contains(place.test) || rewrite(flaw, place)) {
      rewritten.add(place.test);
      return;
    }
    String cause = flaw.cause.isEmpty() ? "a test " + flaw.kind.words : flaw.cause;
    cause = flaw.kind == Flaw.Kind.STRAYING ? "a test uses the file '" + flaw.cause + "'" : cause;
    firstCause = firstCause == null ? cause : firstCause;
    flawed.add(place.test);
    if (place.assertion != null) {
      place.test.removeAssertion(place.assertion);
      // All that it showed took the scripted clock, or the like.
      if (dialect.plain != null
          && !place.test.hasAssertions()
          && Search.part(WriterRuns.class).resultOf(place.test).noThrownExceptions()) {
        dropTest(place.test, Flaw.Kind.HOSTED, cause);
      }
    } else if (Wording.isMessage(place.text)) {
      Wording.dropMessage(place.test);
    } else if (place.isOrigin) {
      withoutOrigin.add(place.test);
    } else {
      dropTest(place.test, flaw.kind, cause);
    }
  }

  /** Returns whether the test can be written in another way, with all that it has. */
  private boolean rewrite(Flaw flaw, Draft.Place place) {
    Manner manner = mannerOf(place.test);
    boolean isRestyled = !dialect.isHosts();
    if (flaw.kind == Flaw.Kind.UNCOMPILABLE) {
      if (flaw.cause.startsWith("unreported exception") && !manner.throwsChecked) {
        manner.throwsChecked = true;
        return true;
      }
      return (isRestyled && manner.raiseTo(Manner.Caution.TYPES))
          || (isRestyled && place.assertion == null && manner.raiseTo(Manner.Caution.STATEMENTS))
          || (place.assertion == null && erased.add(place.test));
    } else if (flaw.kind == Flaw.Kind.STRAYING) {
      return manner.files.size() < MOST_FILES && manner.files.add(flaw.cause);
    } else if (flaw.kind == Flaw.Kind.UNSAFE
        || flaw.kind == Flaw.Kind.SPOILING
        || Wording.isMessage(place.text)) {
      return false;
    }
    // An argument that varies leaves a narrowed stub without its answer.
    return Wording.widenStubs(place.test)
        || (isRestyled
            && flaw.kind == Flaw.Kind.FAILING
            && place.assertion == null
            && !place.isOrigin
            && manner.raiseTo(Manner.Caution.STATEMENTS));
  }

  /** Tests are equal by their statements, which the writer may change. */
  private static Set<TestCase> identitySet() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }
}
