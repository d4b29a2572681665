package hmx.probes.observe;

import hmx.probes.compare.Comparisons;
import hmx.probes.faults.Faults;
import hmx.probes.faults.Mutants;
import hmx.probes.observe.TrialRunner.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.execution.Scope;

/**
 * For each mutant, a sample of the trials that infected it and returned: those with the lowest
 * tickets, and few that behaved alike. So most probes cost one comparison.
 */
public final class Reserve implements Faults.Witness {
  private static final int TRIALS_A_MUTANT = 24;
  private static final int MOST_ALIKE = 3;

  /** A sample that cannot fill up gets choosier, to this over the trials that it has seen. */
  private static final double PATIENCE = 2000;

  private final List<Sample> noted = new ArrayList<>();
  private final int[] turns = new int[Comparisons.TURNS];
  private int turnCount;
  private Sample[] samples = {};
  private Trial running;

  private static final class Sample {
    /** The lowest first. */
    final List<Trial> trials = new ArrayList<>();

    double toBeat = Double.POSITIVE_INFINITY;
    int offers;
    Trial lastSeen;
    final int mutant;

    Sample(int mutant) {
      this.mutant = mutant;
    }

    void add(Trial trial) {
      trials.add(trial);
      trials.sort(Comparator.comparingDouble(each -> each.ticket));
      int alike = 0;
      for (Iterator<Trial> each = trials.iterator(); each.hasNext(); ) {
        if (each.next().behaviour == trial.behaviour && ++alike > MOST_ALIKE) {
          each.remove();
        }
      }
      int most = Mutants.isTurn(mutant) ? 1 : TRIALS_A_MUTANT;
      toBeat =
          Math.min(toBeat, trials.size() > most ? trials.remove(most).ticket : PATIENCE / ++offers);
    }
  }

  /** Short trials tend to come first, and one of each behaviour comes before any second. */
  public List<TestCase> infecting(int mutant) {
    List<TestCase> first = new ArrayList<>();
    List<TestCase> others = new ArrayList<>();
    Set<Integer> behaviours = new HashSet<>();
    if (mutant < samples.length && samples[mutant] != null) {
      samples[mutant].trials.forEach(
          trial -> (behaviours.add(trial.behaviour) ? first : others).add(trial.test));
    }
    first.addAll(others);
    return first;
  }

  /** No mutant from this one on has a trial. */
  public int end() {
    return samples.length;
  }

  @Override
  public boolean wants(int mutant) {
    if (mutant >= samples.length) {
      samples = Arrays.copyOf(samples, 2 * mutant + 1);
    }
    if (samples[mutant] == null) {
      samples[mutant] = new Sample(mutant);
    }
    return running.ticket < samples[mutant].toBeat && samples[mutant].lastSeen != running;
  }

  @Override
  public void noteInfection(int mutant) {
    if (wants(mutant)) {
      samples[mutant].lastSeen = running;
      noted.add(samples[mutant]);
    }
  }

  /** As one of the {@link Mutants}. */
  public int numberOf(int turn) {
    if (turns[turn] == 0) {
      turns[turn] = Mutants.ofTurn(turnCount++);
    }
    return turns[turn];
  }

  void begin(Trial trial) {
    noted.clear();
    running = trial;
  }

  /**
   * So the first trial that infects one of our faults is news, and the operator goes on from it.
   */
  void addFaultsTo(Comparisons path) {
    for (Sample sample : noted) {
      if (!Mutants.isOfHost(sample.mutant) && sample.trials.isEmpty()) {
        path.pass(sample.mutant, 0);
      }
    }
  }

  /** The trial since {@link #begin} has returned, by a path with that hash. */
  void keep(Scope scope, Comparisons compared, int path) {
    compared.forEachTurn(turn -> noteInfection(numberOf(turn)));
    running.behaviour = noted.isEmpty() ? 0 : 31 * Digests.of(running.test, scope) + path;
    noted.forEach(sample -> sample.add(running));
    noted.clear();
  }
}
