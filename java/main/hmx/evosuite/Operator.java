package hmx.evosuite;

import hmx.bridge.NativeEngine;
import hmx.bridge.Reply;
import hmx.bridge.RequestWriter;
import hmx.bridge.Settings;
import hmx.evosuite.observe.CallCosts;
import hmx.evosuite.observe.Constants;
import hmx.evosuite.observe.Distances;
import hmx.evosuite.observe.Finds;
import hmx.evosuite.observe.Outcomes;
import hmx.evosuite.options.Log;
import hmx.evosuite.options.Tally;
import hmx.evosuite.translate.Ids;
import hmx.evosuite.translate.Pair;
import hmx.evosuite.translate.PairEditor;
import hmx.evosuite.translate.TestEncoder;
import java.nio.BufferOverflowException;
import java.util.Map;
import org.evosuite.Properties;
import org.evosuite.ga.Chromosome;
import org.evosuite.ga.ConstructionFailedException;
import org.evosuite.ga.operators.crossover.CrossOverFunction;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.execution.TestCaseExecutor;

/** Takes each pair of offspring through the native engine: encode, one call, apply. */
final class Operator {
  private final NativeEngine engine;
  private final boolean learns;
  private final Constants constants;
  private final Outcomes outcomes = new Outcomes();
  private final RequestWriter writer = new RequestWriter();
  private final CallCosts costs = new CallCosts();
  private final Finds finds = new Finds();
  private final Ids ids = new Ids();
  private final TestEncoder encoder;
  private final Tally tally = new Tally();
  private boolean stockStepNext = true;

  Operator(Settings settings) {
    engine = new NativeEngine(settings);
    learns = settings.preset() != Settings.Preset.PAPER;
    constants = new Constants(learns);
    encoder = new TestEncoder(writer, ids, learns);
    if (learns) {
      TestCaseExecutor.getInstance().addObserver(costs);
      TestCaseExecutor.getInstance().addObserver(finds);
      Distances.active = finds.distances;
    }
  }

  /** Whatever goes wrong in HMX, the pair ends as the stock crossover would leave it. */
  void cross(Chromosome first, Chromosome second, CrossOverFunction stock)
      throws ConstructionFailedException {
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
    }
  }

  Tally close() {
    if (learns) {
      TestCaseExecutor.getInstance().removeObserver(costs);
      TestCaseExecutor.getInstance().removeObserver(finds);
      Distances.active = null;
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
      costs.write(writer, ids);
      Map<Integer, TestCase> found = finds.write(writer, encoder);
      constants.write(writer);
      writer.flag(pair.holdsSuites());
      writer.flag(Properties.TEST_ARCHIVE);
      encoder.write(pair.firstTests());
      encoder.write(pair.secondTests());
      finds.hold(found);
      editor = new PairEditor(pair, finds::get);
      stockStepNext = Reply.read(engine.cross(writer.request()), editor::editor, finds::forget);
      tally.valuesChanged += editor.commit();
      return true;
    } catch (BufferOverflowException e) {
      tally.skipped++;
    } catch (RuntimeException | LinkageError | AssertionError e) {
      if (editor != null) {
        editor.undo();
      }
      if (tally.failures++ == 0) {
        Log.warn(
            "a crossover failed ("
                + e
                + "). Such a pair gets EvoSuite's own crossover alone, and the search goes on.");
      }
    } finally {
      tally.ownNanos += System.nanoTime() - start;
    }
    return false;
  }
}
