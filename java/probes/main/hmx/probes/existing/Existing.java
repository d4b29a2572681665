package hmx.probes.existing;

import hmx.agent.Options;
import hmx.fixes.runs.Delivery;
import hmx.probes.observe.Finds;
import hmx.shim.Search;
import hmx.shim.options.Log;
import hmx.weave.At;
import hmx.weave.Fix;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.TestFitnessFunction;
import org.evosuite.testcase.execution.ExecutionResult;
import org.evosuite.testcase.execution.TestCaseExecutor;
import org.evosuite.testsuite.TestSuiteChromosome;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The tests that {@code junit} names are of no help to the search, and run outside its sandbox
 * afterwards. Those of JUnit 5 are not read.
 */
@Fix(id = "existing-tests", hosts = "releases", when = Options.Extended.class)
public final class Existing {
  /** Reading them, and then running them, may each take this share of the budget. */
  private static final double TIME_SHARE = 0.2;

  private static final int LEAST_SECONDS = 4;
  private static final int MOST_SECONDS = 15;
  private static final int MOST_ROWS = 8;

  public final Reach reach = new Reach();

  /** The transcripts that were first to cover something. */
  private final List<TestCase> parents = new ArrayList<>();

  private final TestClasses classes = new TestClasses();
  private int passed;
  private int failed;
  private int unreached;
  private long end;

  private Existing() {}

  /** Comes before the search, while its tests are being watched. */
  public static void read(Finds finds) {
    if (TestClasses.areNamed()) {
      Existing existing = Search.keep(new Existing());
      Donations.from(existing.classes);
      // First, since a call is a find only while what it covers is new.
      existing.transcribe(finds);
      finds.onlyCovering(existing::run);
      existing.report();
    }
  }

  /** The search has not been told of what they cover, and may have no other test for it. */
  public static void addParentsTo(TestSuiteChromosome found) {
    Existing existing = Search.part(Existing.class);
    if (existing != null) {
      existing.parents.forEach(found::addTest);
    }
  }

  /** Those that pass and reach the class under test, each {@link Cases wrapped}. */
  public static List<TestCase> tests() {
    Existing existing = Search.part(Existing.class);
    return existing == null ? Collections.emptyList() : existing.reach.tests();
  }

  /** Stands in for the host's own run of them. */
  @At.SkipIf(in = "TestSuiteMinimizer#filterJUnitCoveredGoals")
  public static boolean leaveOutTheirGoals(List<TestFitnessFunction> goals) {
    Existing existing = Search.part(Existing.class);
    if (existing != null && goals.removeIf(existing.reach::spares)) {
      Delivery.explainEmpty("its existing tests cover all that the search did.");
    }
    return existing != null;
  }

  private void transcribe(Finds finds) {
    startClock();
    for (ClassNode type : classes.named) {
      for (MethodNode test : classes.testsOf(type)) {
        List<List<Object>> rows = Rows.of(test);
        if (rows.isEmpty()) {
          rows.add(Collections.emptyList());
        }
        for (int i = 0; i < Math.min(MOST_ROWS, rows.size()) && isTimeLeft(); i++) {
          TestCase transcript = Transcript.of(test, rows.get(i), classes.lineOf(type));
          if (!transcript.isEmpty()) {
            TestCaseExecutor.runTest(transcript);
            finds.takeFirstToCover(parents::add);
          }
        }
      }
    }
  }

  private void run() {
    startClock();
    for (ClassNode type : classes.named) {
      int first = Cases.count();
      if ((type.access & Opcodes.ACC_ABSTRACT) != 0) {
        continue;
      } else if (!isTimeLeft()) {
        unreached += classes.testsOf(type).size();
      } else if (passing(Cases.toList(type.name.replace('/', '.'))) == null) {
        failed += classes.testsOf(type).size();
      }
      for (int number = first; number < Cases.count(); number++) {
        run(number);
      }
    }
  }

  private void run(int number) {
    if (!isTimeLeft()) {
      unreached++;
      return;
    }
    ExecutionResult result = passing(Cases.toRun(number));
    if (result == null) {
      failed++;
    } else {
      passed++;
      reach.add(result);
    }
  }

  /** Null unless it ran to its end. A guard cuts the call from a test. */
  private static ExecutionResult passing(TestCase test) {
    ExecutionResult result = TestCaseExecutor.runTest(test);
    Integer position = result.getFirstPositionOfThrownException();
    if (position != null && System.getenv("HMX_LOG") != null) {
      Throwable thrown = result.getExceptionThrownAtPosition(position);
      Log.info(
          ": an existing test failed: " + (thrown.getCause() == null ? thrown : thrown.getCause()));
    }
    return position == null && !result.hasSecurityException() && Cases.isOne(test) ? result : null;
  }

  private void report() {
    Log.info(
        String.format(
            ": ran %d of %d existing tests.%s%s",
            passed,
            passed + failed + unreached,
            failed == 0
                ? ""
                : " " + failed + " cannot pass confined, and gave only values and objects.",
            unreached == 0 ? "" : " There was no time for " + unreached + "."));
  }

  private void startClock() {
    double least = Search.isTimed() ? LEAST_SECONDS : MOST_SECONDS;
    end = System.nanoTime() + (long) (1e9 * Search.seconds(TIME_SHARE, least, MOST_SECONDS));
  }

  private boolean isTimeLeft() {
    return System.nanoTime() < end;
  }
}
