package hmx.shim;

import hmx.shim.bridge.Advisor;
import hmx.shim.bridge.NativeEngine;
import hmx.shim.bridge.Reply;
import hmx.shim.bridge.RequestWriter;
import hmx.shim.bridge.Settings;
import hmx.shim.options.Log;
import hmx.shim.options.Tally;
import hmx.shim.translate.Ids;
import hmx.shim.translate.Pair;
import hmx.shim.translate.PairEditor;
import hmx.shim.translate.TestEncoder;
import java.nio.BufferOverflowException;
import org.evosuite.Properties;
import org.evosuite.ga.Chromosome;
import org.evosuite.ga.ConstructionFailedException;
import org.evosuite.ga.operators.crossover.CrossOverFunction;

/** Takes each pair of offspring through the native engine. */
public final class Operator {
  public final Ids ids = new Ids();
  public final Tally tally = new Tally();
  public final RequestWriter writer = new RequestWriter();
  public final TestEncoder encoder;
  public final Advisor advisor;

  final Extension extension;

  private final NativeEngine engine;
  private boolean stockStepNext = true;

  Operator(Settings settings) {
    boolean learns = settings.preset() != Settings.Preset.PAPER;
    engine = new NativeEngine(settings);
    advisor = new Advisor(engine, writer);
    encoder = new TestEncoder(writer, ids, learns);
    extension = learns ? Extension.find() : new Extension();
    extension.begin(this);
  }

  /** Whatever goes wrong in HMX, the pair ends as the stock crossover would leave it. */
  void cross(Chromosome first, Chromosome second, CrossOverFunction stock)
      throws ConstructionFailedException {
    extension.beforeCrossing();
    boolean stockStep = stockStepNext;
    if (stockStep) {
      stock.crossOver(first, second);
    }
    if (!edit(first, second) && !stockStep) {
      stock.crossOver(first, second);
    }
  }

  /** Returns false, with the pair as it came, if it is too large or anything fails. */
  boolean edit(Chromosome first, Chromosome second) {
    long start = System.nanoTime();
    tally.crossovers++;
    PairEditor editor = null;
    try {
      Pair pair = new Pair(first, second);
      extension.prepare(false);
      extension.start(writer, first, second);
      Reply reply = ask(0, pair);
      editor = new PairEditor(pair, extension::find, ids);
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

  /** Sends all that has been seen since the last request, in one that has been started. */
  public Reply ask(int trials, Pair pair) {
    extension.writeSeen(writer);
    writer.number(trials);
    writer.flag(pair.holdsSuites());
    writer.flag(Properties.TEST_ARCHIVE);
    encoder.write(pair.firstTests());
    encoder.write(pair.secondTests());
    extension.explain(writer);
    Reply reply = new Reply(engine.cross(writer.request()));
    extension.answered(reply);
    return reply;
  }

  Tally close() {
    extension.end();
    tally.addOperators(engine.close());
    return tally;
  }

  public void fail(String what) {
    if (tally.failures++ == 0) {
      Log.warn(what + ", and the search goes on.");
    }
  }
}
