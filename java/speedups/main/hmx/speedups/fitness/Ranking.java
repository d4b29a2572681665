package hmx.speedups.fitness;

import hmx.weave.At;
import hmx.weave.SpeedUp;
import java.util.Map;
import java.util.Set;
import org.evosuite.ga.Chromosome;
import org.evosuite.ga.FitnessFunction;

/**
 * A test's fitness values are an array by goal. From 1.1.0, two tests are ranked by walking those
 * arrays.
 */
@SpeedUp(id = "fast-fitness-tables")
public final class Ranking {
  /** The goals of the comparator that asked last. It has its own set, and never changes it. */
  private static Set<?> asked;

  private static FitnessFunction<?>[] goals;
  private static int[] numbers;

  private Ranking() {}

  /** Stands in for the body of {@code getFitness}. */
  public static <T extends Chromosome> double fitness(
      T test, FitnessFunction<T> goal, int number, Map<?, ?> values) {
    // A chromosome that was read from a stream has the host's kind of map.
    Object kept =
        values instanceof GoalValues ? ((GoalValues) values).at(number) : values.get(goal);
    return kept == null ? goal.getFitness(test) : (Double) kept;
  }

  public static boolean canCompare(@At.Field Set<?> objectives, Chromosome one, Chromosome other) {
    return objectives != null && table(one) != null && table(other) != null;
  }

  /** Negative if the first dominates, positive if the second does, and otherwise 0. */
  @At.Body(in = "ga.comparators.DominanceComparator#compare", onlyIf = "canCompare")
  @At.Only(hosts = "1.1.0, 1.2.0")
  public static int dominance(@At.Field Set<?> objectives, Chromosome one, Chromosome other) {
    if (objectives != asked) {
      goals = objectives.toArray(new FitnessFunction<?>[0]);
      numbers = objectives.stream().mapToInt(goal -> ((Numbered) goal).goalNumber()).toArray();
      asked = objectives;
    }
    GoalValues ones = table(one);
    GoalValues others = table(other);
    int verdict = 0;
    for (int i = 0; i < numbers.length; i++) {
      Object first = ones.at(numbers[i]);
      Object second = others.at(numbers[i]);
      int order =
          first == null || second == null
              ? Double.compare(one.getFitness(goals[i]), other.getFitness(goals[i]))
              : Double.compare((Double) first, (Double) second);
      if (order * verdict < 0) {
        return 0;
      }
      verdict = order == 0 ? verdict : order;
    }
    return verdict;
  }

  private static GoalValues table(Chromosome test) {
    Object values = test == null ? null : test.getFitnessValues();
    return values instanceof GoalValues ? (GoalValues) values : null;
  }
}
