package hmx.shim;

import hmx.shim.bridge.Reply;
import hmx.shim.bridge.RequestWriter;
import java.util.Collections;
import java.util.NoSuchElementException;
import java.util.ServiceLoader;
import org.evosuite.ga.Chromosome;
import org.evosuite.strategy.TestGenerationStrategy;
import org.evosuite.testcase.TestCase;
import org.evosuite.testsuite.TestSuiteChromosome;

/**
 * What a preset adds to the crossing of pairs, in the order of its steps. The paper's adds nothing,
 * and the extended one is a service of another module.
 */
public class Extension {
  static Extension find() {
    return ServiceLoader.load(Extension.class, Extension.class.getClassLoader()).iterator().next();
  }

  protected void begin(Operator operator) {}

  protected TestSuiteChromosome around(TestGenerationStrategy search) {
    return search.generateTests();
  }

  protected void evaluated(Chromosome individual) {}

  protected void beforeCrossing() {}

  /** Comes before each request, while the writer is free for queries. */
  protected void prepare(boolean isForTrials) {}

  protected void start(RequestWriter out, Chromosome first, Chromosome second) {
    out.start(RequestWriter.Outcome.UNKNOWN, RequestWriter.Outcome.UNKNOWN);
  }

  /** The lists of reports, calls, covered goals, finds and constants. */
  protected void writeSeen(RequestWriter out) {
    Collections.nCopies(5, 0).forEach(out::number);
  }

  /**
   * The questions, the first recipe's number, and recipes, types' recipes, signatures and builders.
   */
  protected void explain(RequestWriter out) {
    Collections.nCopies(6, 0).forEach(out::number);
  }

  protected void answered(Reply reply) {}

  protected TestCase find(int number) {
    throw new NoSuchElementException("find " + number);
  }

  protected void end() {}
}
