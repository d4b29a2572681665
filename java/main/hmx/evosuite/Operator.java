package hmx.evosuite;

import hmx.bridge.NativeEngine;
import hmx.bridge.Reply;
import hmx.bridge.RequestWriter;
import hmx.bridge.Settings;
import hmx.evosuite.compare.Sizes;
import hmx.evosuite.guard.Guards;
import hmx.evosuite.guard.Journal;
import hmx.evosuite.observe.Constants;
import hmx.evosuite.observe.Finds;
import hmx.evosuite.observe.Outcomes;
import hmx.evosuite.observe.Patience;
import hmx.evosuite.observe.TrialRunner;
import hmx.evosuite.observe.TrialRunner.Trial;
import hmx.evosuite.observe.Watcher;
import hmx.evosuite.options.Log;
import hmx.evosuite.options.Tally;
import hmx.evosuite.sharpen.Sharpening;
import hmx.evosuite.translate.Ids;
import hmx.evosuite.translate.Pair;
import hmx.evosuite.translate.PairEditor;
import hmx.evosuite.translate.TestEditor;
import hmx.evosuite.translate.TestEncoder;
import java.nio.BufferOverflowException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.evosuite.Properties;
import org.evosuite.ga.Chromosome;
import org.evosuite.ga.ConstructionFailedException;
import org.evosuite.ga.operators.crossover.CrossOverFunction;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.execution.TestCaseExecutor;

/** Takes each pair of offspring through the native engine, and runs its trials in between. */
final class Operator {
  private static final int TRIALS_A_ROUND = 96;

  private final NativeEngine engine;
  private final boolean learns;
  private final boolean timed;
  private final Constants constants;
  private final Outcomes outcomes = new Outcomes();
  private final RequestWriter writer = new RequestWriter();
  private final Watcher watcher = new Watcher();
  private final Finds finds = watcher.finds;
  private final Ids ids = new Ids();
  private final TrialRunner runner;
  private final Allowance allowance;
  private final TestEncoder encoder;
  private final Tally tally = new Tally();
  private boolean stockStepNext = true;
  private double pace;

  Operator(Settings settings) {
    engine = new NativeEngine(settings);
    learns = settings.preset() != Settings.Preset.PAPER;
    constants = new Constants(learns);
    encoder = new TestEncoder(writer, ids, learns);
    // By name, since the constants differ between hosts.
    timed = Properties.STOPPING_CONDITION.name().contains("TIME");
    runner = new TrialRunner(watcher, timed);
    allowance = new Allowance(timed, watcher, runner);
    if (learns) {
      TestCaseExecutor.getInstance().addObserver(watcher);
    }
    Sizes.setLimited(learns);
    Guards.setSearching(learns);
    if (learns && timed) {
      Patience.begin();
    }
  }

  /** Whatever goes wrong in HMX, the pair ends as the stock crossover would leave it. */
  void cross(Chromosome first, Chromosome second, CrossOverFunction stock)
      throws ConstructionFailedException {
    allowance.earn(pace);
    while (allowance.isLeft()) {
      boolean ran = runRound();
      allowance.spend();
      if (!ran) {
        allowance.forfeit();
      }
    }
    boolean stockStep = stockStepNext;
    if (stockStep) {
      stock.crossOver(first, second);
    }
    if (!edit(first, second) && !stockStep) {
      stock.crossOver(first, second);
    }
  }

  void evaluated(Chromosome individual) {
    if (learns) {
      outcomes.evaluated(individual);
      finds.takeFirstToCover(Journal::save);
    }
  }

  Tally close() {
    Patience.end();
    Sizes.setLimited(false);
    Guards.setSearching(false);
    if (learns) {
      watcher.endTimedOutTest();
      TestCaseExecutor.getInstance().removeObserver(watcher);
      Sharpening.afterSearch(runner.reserve, timed);
    }
    tally.addOperators(engine.close());
    return tally;
  }

  /** Returns false, with the pair as it came, if it is too large or anything fails. */
  boolean edit(Chromosome first, Chromosome second) {
    long start = System.nanoTime();
    tally.crossovers++;
    PairEditor editor = null;
    try {
      Pair pair = new Pair(first, second);
      outcomes.start(writer, first, second);
      Reply reply = ask(0, pair);
      editor = new PairEditor(pair, finds::get, ids);
      reply.readTests(editor::editor);
      tally.valuesChanged += editor.commit();
      stockStepNext = reply.stockStepNext;
      return true;
    } catch (BufferOverflowException e) {
      tally.skipped++;
    } catch (RuntimeException | LinkageError | AssertionError e) {
      if (editor != null) {
        editor.undo();
      }
      fail("a crossover failed (" + e + "). Such a pair gets EvoSuite's own crossover alone");
    } finally {
      tally.ownNanos += System.nanoTime() - start;
    }
    return false;
  }

  /** Returns whether any trial ran. */
  private boolean runRound() {
    long start = System.nanoTime();
    try {
      writer.start(RequestWriter.Outcome.UNKNOWN, RequestWriter.Outcome.UNKNOWN);
      Reply reply = ask(TRIALS_A_ROUND, Pair.NONE);
      reply.readTests(test -> null);
      List<Trial> trials = new ArrayList<>();
      List<TestEditor> editors = new ArrayList<>();
      reply.readTrials(
          watched -> {
            Trial trial = new Trial();
            trial.watched = watched;
            trials.add(trial);
            editors.add(new TestEditor(trial.test, finds::get, ids));
            return editors.get(editors.size() - 1);
          });
      editors.forEach(TestEditor::finish);
      int ran = trials.isEmpty() ? 0 : runner.run(trials);
      for (int i = 0; i < ran; i++) {
        if (trials.get(i).isReportedInFull) {
          ids.cookbook.questions.note(i, trials.get(i).test);
        }
      }
      tally.trials += ran;
      return ran > 0;
    } catch (BufferOverflowException e) {
      return false;
    } catch (RuntimeException | LinkageError | AssertionError e) {
      fail("a round of trials failed (" + e + "). Such a round is dropped");
      return false;
    } finally {
      tally.trialNanos += System.nanoTime() - start;
    }
  }

  /** Sends all that has been seen since the last request. */
  private Reply ask(int trials, Pair pair) {
    watcher.endTimedOutTest();
    runner.write(writer);
    watcher.costs.write(writer, ids);
    Map<Integer, TestCase> found = finds.write(writer, encoder);
    constants.write(writer);
    writer.number(trials);
    writer.flag(pair.holdsSuites());
    writer.flag(Properties.TEST_ARCHIVE);
    encoder.write(pair.firstTests());
    encoder.write(pair.secondTests());
    if (trials > 0) {
      ids.cookbook.grantWishes();
    }
    encoder.explain();
    finds.hold(found);
    Reply reply = new Reply(engine.cross(writer.request()), finds::forget);
    pace = reply.pace;
    ids.cookbook.wish(reply.wishes);
    return reply;
  }

  private void fail(String what) {
    if (tally.failures++ == 0) {
      Log.warn(what + ", and the search goes on.");
    }
  }
}
