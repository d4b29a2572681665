package hmx.probes.observe;

import hmx.probes.observe.TrialRunner.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.evosuite.testcase.TestCase;

/**
 * For each mutant, a sample of the trials that infected it and returned: those with the lowest
 * tickets. So a probe costs one comparison.
 */
public final class Reserve {
  private static final int TRIALS_A_MUTANT = 24;

  private final List<Sample> noted = new ArrayList<>();
  private Sample[] samples = {};

  private Trial running;

  private static final class Sample {
    /** The lowest first. */
    final List<Trial> trials = new ArrayList<>();

    double toBeat = Double.POSITIVE_INFINITY;
    Trial lastSeen;

    void add(Trial trial) {
      trials.add(trial);
      trials.sort(Comparator.comparingDouble(each -> each.ticket));
      if (trials.size() > TRIALS_A_MUTANT) {
        toBeat = trials.remove(TRIALS_A_MUTANT).ticket;
      }
    }
  }

  /** Short trials tend to come first. */
  public List<TestCase> infecting(int mutant) {
    return mutant >= samples.length || samples[mutant] == null
        ? Collections.emptyList()
        : samples[mutant].trials.stream().map(each -> each.test).collect(Collectors.toList());
  }

  /** No mutant from this one on has a trial. */
  public int end() {
    return samples.length;
  }

  void begin(Trial trial) {
    noted.clear();
    running = trial;
  }

  void noteInfection(int mutant) {
    if (mutant >= samples.length) {
      samples = Arrays.copyOf(samples, 2 * mutant + 1);
    }
    if (samples[mutant] == null) {
      samples[mutant] = new Sample();
    }
    Sample sample = samples[mutant];
    if (running.ticket < sample.toBeat && sample.lastSeen != running) {
      sample.lastSeen = running;
      noted.add(sample);
    }
  }

  /** The trial since {@link #begin} has returned. */
  void keep() {
    noted.forEach(sample -> sample.add(running));
    noted.clear();
  }
}
