package hmx.suites.confirm;

import hmx.fixes.runs.Delivery;
import hmx.fixes.runs.ErrorResults;
import hmx.fixes.runtime.standins.RealCalls;
import hmx.shim.Search;
import hmx.shim.options.Log;
import hmx.suites.fresh.Machine;
import hmx.suites.plain.PlainSearch;
import hmx.suites.write.Dialect;
import hmx.suites.write.Manner;
import hmx.weave.Jdk;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.StreamSupport;
import org.evosuite.Properties;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.execution.ExecutionResult;
import org.evosuite.testcase.statements.FunctionalMockStatement;

/** Writes, runs and prunes a suite until it passes in two fresh JVMs. */
final class Confirmation {
  final Pruning pruning;

  private final Dialect dialect = new Dialect();
  private Needs needs = Needs.NOTHING;

  Confirmation(List<TestCase> tests) {
    pruning = new Pruning(tests, dialect);
  }

  /** Only names and values change, since no compiler will look at the rest. */
  void writeUnchecked() {
    pruning.tests.forEach(test -> pruning.mannerOf(test).raiseTo(Manner.Caution.STATEMENTS));
    try {
      Draft draft = new Draft(pruning, dialect);
      draft.read(draft.render(), null);
      Delivery.prepare(draft.files);
    } catch (IOException e) {
      ErrorResults.fail("no suite for " + Properties.TARGET_CLASS + ": " + e.getMessage());
    }
  }

  /** Leaves the files for the host to deliver, and a failure for the master to report. */
  void run() {
    String target = Properties.TARGET_CLASS;
    int found = pruning.tests.size();
    if (dialect.plain != null) {
      keepPlain();
    }
    try (Workshop workshop = new Workshop(dialect.plain, hasMocks())) {
      Draft passing = null;
      while (passing == null && !pruning.tests.isEmpty()) {
        passing = round(workshop);
      }
      if (passing == null) {
        Delivery.prepare(Collections.emptyMap());
        ErrorResults.fail(
            String.format(
                "no suite for %s: of %s found, none passed in fresh JVMs. HMX %s",
                target, Pruning.count(found, "test"), pruning.summary(0)));
        return;
      }
      Delivery.prepare(passing.files);
      Log.info(
          String.format(
              ": confirmed %s with %s in fresh JVMs%s, and %s",
              Pruning.count(pruning.tests.size(), "test"),
              Pruning.count(passing.assertions(), "assertion"),
              needs == Needs.AGENT ? " that have the agent" : "",
              pruning.summary(passing.assertions())));
      if (dialect.plain != null) {
        advise(passing);
      }
    } catch (Unconfirmed | IOException | InterruptedException e) {
      String cause = e instanceof Unconfirmed ? e.getMessage() : e.toString();
      if (dialect.plain != null) {
        Delivery.prepare(Collections.emptyMap());
      }
      ErrorResults.fail(
          String.format(
              "no confirmed suite for %s: %s. %s",
              target,
              cause,
              dialect.plain == null
                  ? "What was written may fail."
                  : "None was written, since it might do harm."));
    }
  }

  private void keepPlain() {
    for (TestCase test : new ArrayList<>(pruning.tests)) {
      ExecutionResult result = Search.part(WriterRuns.class).resultOf(test);
      pruning.mannerOf(test).files.addAll(test.getAccessedEnvironment().getViewOfAccessedFiles());
      if (result.hasSecurityException()) {
        pruning.dropTest(test, Flaw.Kind.UNSAFE, "the search's sandbox stopped a test");
      } else if (!PlainSearch.mayBePlain(test, result)) {
        pruning.dropTest(test, Flaw.Kind.HOSTED, "a test needs EvoSuite's stand-ins or limits");
      }
    }
  }

  private boolean hasMocks() {
    return pruning.tests.stream()
        .flatMap(test -> StreamSupport.stream(test.spliterator(), false))
        .anyMatch(FunctionalMockStatement.class::isInstance);
  }

  private void advise(Draft passing) {
    String source =
        new String(passing.files.values().iterator().next(), StandardCharsets.ISO_8859_1);
    String advice = dialect.plain.adviceFor(source);
    if (!advice.isEmpty()) {
      Log.warn(advice);
    }
    if (Jdk.running().feature() >= Jdk.SECURITY_MANAGER_REMOVED) {
      Log.warn(
          "this JDK has no sandbox, so nothing has checked that the suite leaves your files,"
              + " programs and network alone. Read it before you run it, or generate it on JDK 23"
              + " or older.");
    }
  }

  /** Returns the draft if it passed. One JVM does without HMX's corrections while the suite can. */
  private Draft round(Workshop workshop) throws IOException, InterruptedException, Unconfirmed {
    Draft draft;
    Set<Flaw> flaws;
    Set<Flaw> atHome;
    try (FreshJvm home = new FreshJvm(workshop, Machine.HOME, needs == Needs.AGENT);
        FreshJvm away = new FreshJvm(workshop, Machine.AWAY, true)) {
      draft = compiledDraft(workshop);
      if (draft == null) {
        return null;
      }
      home.run(draft);
      away.run(draft);
      atHome = home.flaws();
      flaws = away.flaws();
    }
    Needs tried = needs;
    if (dialect.plain == null && needs != Needs.AGENT && !flaws.containsAll(atHome)) {
      try (FreshJvm corrected = new FreshJvm(workshop, Machine.HOME, true)) {
        corrected.run(draft);
        flaws.addAll(corrected.flaws());
      }
      if (!flaws.containsAll(atHome)) {
        needs = Needs.AGENT;
      }
    } else {
      flaws.addAll(atHome);
    }
    pruning.drop(flaws, draft);
    return flaws.isEmpty() && needs == tried ? draft : null;
  }

  /** Null if no test compiles. */
  private Draft compiledDraft(Workshop workshop) throws IOException, Unconfirmed {
    while (!pruning.tests.isEmpty()) {
      Draft draft = new Draft(pruning, dialect);
      Map<Path, byte[]> rendered = draft.render();
      if (needs == Needs.NOTHING && RealCalls.suffice()) {
        needs = Needs.REAL_CALLS;
      }
      draft.read(rendered, dialect.plain == null ? needs : null);
      Set<Flaw> errors = workshop.compile(draft);
      if (!dialect.suppressed.addAll(workshop.warnings) && errors.isEmpty()) {
        return draft;
      }
      pruning.drop(errors, draft);
    }
    return null;
  }
}
