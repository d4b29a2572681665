package hmx.suites.confirm;

import hmx.fixes.runs.Delivery;
import hmx.fixes.runs.ErrorResults;
import hmx.fixes.runtime.standins.RealCalls;
import hmx.shim.options.Log;
import hmx.suites.fresh.Machine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.evosuite.Properties;
import org.evosuite.testcase.TestCase;

/** Writes, runs and prunes a suite until it passes in two fresh JVMs. */
final class Confirmation {
  final Pruning pruning;

  private Needs needs = Needs.NOTHING;

  Confirmation(List<TestCase> tests) {
    pruning = new Pruning(tests);
  }

  /** Leaves the files for the host to deliver, and a failure for the master to report. */
  void run() {
    String target = Properties.TARGET_CLASS;
    int found = pruning.tests.size();
    try (Workshop workshop = new Workshop()) {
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
    } catch (Unconfirmed | IOException | InterruptedException e) {
      String cause = e instanceof Unconfirmed ? e.getMessage() : e.toString();
      ErrorResults.fail(
          String.format(
              "no confirmed suite for %s: %s. What was written may fail.", target, cause));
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
    if (needs != Needs.AGENT && !flaws.containsAll(atHome)) {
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
      Draft draft = new Draft(pruning);
      Map<Path, byte[]> rendered = draft.render();
      if (needs == Needs.NOTHING && RealCalls.suffice()) {
        needs = Needs.REAL_CALLS;
      }
      draft.read(rendered, needs);
      Set<Flaw> errors = workshop.compile(draft);
      if (errors.isEmpty()) {
        return draft;
      }
      pruning.drop(errors, draft);
    }
    return null;
  }
}
