package subjects.probes;

import java.util.Random;
import org.evosuite.coverage.method.MethodCoverageTestFitness;
import org.evosuite.runtime.LoopCounter;
import org.evosuite.runtime.RuntimeSettings;
import org.evosuite.runtime.TooManyResourcesException;
import org.evosuite.shaded.org.apache.commons.lang3.SerializationUtils;
import org.evosuite.testcase.TestChromosome;

/** Prints how the loop counter and a chromosome's fitness answer a seeded series of calls. */
public final class CountersProbe {
  private static final Random RANDOM = new Random(1);

  public static void main(String[] args) {
    countLoops();
    keepFitness();
  }

  private static void countLoops() {
    RuntimeSettings.maxNumberOfIterationsPerLoop = 5;
    LoopCounter counter = LoopCounter.getInstance();
    for (int step = 0; step < 5000; step++) {
      counter.setActive(RANDOM.nextInt(10) > 0);
      try {
        counter.checkLoop(RANDOM.nextInt(RANDOM.nextInt(20) == 0 ? 3000 : 6));
      } catch (TooManyResourcesException e) {
        System.out.println(step + " " + e + " in " + e.getStackTrace()[0].getClassName());
      }
      if (RANDOM.nextInt(10) == 0) {
        System.out.println("index " + counter.getNewIndex());
      }
    }
  }

  private static void keepFitness() {
    TestChromosome test = new TestChromosome();
    for (int step = 0; step < 500; step++) {
      MethodCoverageTestFitness goal = new MethodCoverageTestFitness("A", "m" + RANDOM.nextInt(40));
      test.setFitness(goal, RANDOM.nextInt(100) / 7.0);
      TestChromosome before = test;
      int change = RANDOM.nextInt(50);
      if (change == 0) {
        test.getFitnessValues().clear();
      } else if (change < 4) {
        test.getFitnessValues().remove(goal);
      } else if (change < 6) {
        test = SerializationUtils.clone(test);
      } else if (change < 20) {
        test = (TestChromosome) test.clone();
        before.setFitness(goal, -1);
      }
      System.out.println("fitness " + test.getFitnessValues() + test.getPreviousFitnessValues());
    }
  }
}
