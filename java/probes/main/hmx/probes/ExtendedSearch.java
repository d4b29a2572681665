package hmx.probes;

import hmx.probes.existing.Existing;
import hmx.probes.guard.Journal;
import hmx.probes.observe.Constants;
import hmx.probes.observe.Outcomes;
import hmx.probes.observe.Patience;
import hmx.probes.observe.TimeOuts;
import hmx.probes.observe.TrialRunner;
import hmx.probes.observe.TrialRunner.Trial;
import hmx.probes.observe.Watcher;
import hmx.probes.recipes.Cookbook;
import hmx.shim.Extension;
import hmx.shim.Operator;
import hmx.shim.Search;
import hmx.shim.bridge.Reply;
import hmx.shim.bridge.RequestWriter;
import hmx.shim.translate.Pair;
import hmx.shim.translate.TestEditor;
import java.nio.BufferOverflowException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.evosuite.ga.Chromosome;
import org.evosuite.strategy.TestGenerationStrategy;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.execution.TestCaseExecutor;
import org.evosuite.testsuite.TestSuiteChromosome;

/** The extended preset's side of a search: it tells the operator what was seen, and runs trials. */
public final class ExtendedSearch extends Extension {
  private static final int TRIALS_A_ROUND = 96;

  private final Constants constants = new Constants();
  private final Outcomes outcomes = new Outcomes();
  private final Watcher watcher = new Watcher();
  private TrialRunner runner;
  private Allowance allowance;
  private Operator operator;
  private Cookbook cookbook;
  private Map<Integer, TestCase> found;
  private double pace;

  @Override
  protected void begin(Operator served) {
    operator = served;
    runner = new TrialRunner(watcher, operator.advisor, Search.isTimed());
    allowance = new Allowance(Search.isTimed(), watcher, runner);
    cookbook = new Cookbook(operator.ids, operator.advisor);
    TestCaseExecutor.getInstance().addObserver(watcher);
    if (Search.isTimed()) {
      TimeOuts.begin();
    }
  }

  @Override
  protected TestSuiteChromosome around(TestGenerationStrategy search) {
    Journal.beginSearch();
    Existing.read(watcher.finds);
    TestSuiteChromosome suite = search.generateTests();
    Existing.addParentsTo(suite);
    Journal.endSearch(suite);
    return suite;
  }

  @Override
  protected void evaluated(Chromosome individual) {
    outcomes.evaluated(individual);
    watcher.finds.takeFirstToCover(
        test -> {
          Patience.noteGain();
          Journal.save(test);
        });
  }

  @Override
  protected void beforeCrossing() {
    allowance.earn(pace);
    while (allowance.isLeft()) {
      boolean ran = runRound();
      allowance.spend();
      if (!ran) {
        allowance.forfeit();
      }
    }
  }

  @Override
  protected void prepare(boolean isForTrials) {
    watcher.finds.select(operator.advisor, operator.ids);
    if (isForTrials) {
      cookbook.grantWishes();
    }
  }

  @Override
  protected void start(RequestWriter out, Chromosome first, Chromosome second) {
    outcomes.start(out, first, second);
  }

  @Override
  protected void writeSeen(RequestWriter out) {
    watcher.endTimedOutTest();
    runner.write(out);
    watcher.costs.write(out, operator.ids);
    found = watcher.finds.write(out, operator.encoder);
    constants.write(out);
  }

  @Override
  protected void explain(RequestWriter out) {
    cookbook.write(out);
    operator.ids.explain(out);
    watcher.finds.hold(found);
  }

  @Override
  protected void answered(Reply reply) {
    watcher.finds.sent();
    cookbook.sent();
    operator.ids.sent();
    Arrays.stream(reply.forgotten).forEach(watcher.finds::forget);
    pace = reply.pace;
    cookbook.wish(reply.wishes);
  }

  @Override
  protected TestCase find(int number) {
    return watcher.finds.get(number);
  }

  @Override
  protected void end() {
    TimeOuts.end();
    watcher.endTimedOutTest();
    TestCaseExecutor.getInstance().removeObserver(watcher);
    Search.keep(runner.reserve);
  }

  /** Returns whether any trial ran. */
  private boolean runRound() {
    long start = System.nanoTime();
    try {
      prepare(true);
      operator.writer.start(RequestWriter.Outcome.UNKNOWN, RequestWriter.Outcome.UNKNOWN);
      Reply reply = operator.ask(TRIALS_A_ROUND, Pair.NONE);
      reply.readTests(test -> null);
      List<Trial> trials = new ArrayList<>();
      List<TestEditor> editors = new ArrayList<>();
      reply.readTrials(
          (watched, ticket) -> {
            Trial trial = new Trial();
            trial.watched = watched;
            trial.ticket = ticket;
            trials.add(trial);
            editors.add(new TestEditor(trial.test, this::find, operator.ids));
            return editors.get(editors.size() - 1);
          });
      editors.forEach(TestEditor::finish);
      int ran = trials.isEmpty() ? 0 : runner.run(trials);
      for (int i = 0; i < ran; i++) {
        if (trials.get(i).isReportedInFull) {
          cookbook.questions.note(i, trials.get(i).test);
        }
      }
      operator.tally.trials += ran;
      return ran > 0;
    } catch (BufferOverflowException e) {
      return false;
    } catch (RuntimeException | LinkageError | AssertionError e) {
      operator.fail("a round of trials failed (" + e + "). Such a round is dropped");
      return false;
    } finally {
      operator.tally.trialNanos += System.nanoTime() - start;
    }
  }
}
