package hmx.probes.observe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.evosuite.testcase.TestCase;

/**
 * For each mutant, a sample of the trials that infected it and returned. Each trial draws one
 * ticket, and a mutant keeps the lowest. So mutants share their trials, and a probe costs one
 * comparison.
 */
public final class Reserve {
  static final int TRIALS_A_MUTANT = 24;

  private static final int LONGEST = 24;

  private final SplittableRandom random;
  private final List<Sample> noted = new ArrayList<>();
  private Sample[] samples = {};

  /** The running trial's, or null if it may not be kept. */
  private Ticket running;

  private static final class Ticket {
    final TestCase test;
    final double number;

    Ticket(TestCase test, double number) {
      this.test = test;
      this.number = number;
    }
  }

  private static final class Sample {
    /** The lowest first. */
    final List<Ticket> tickets = new ArrayList<>();

    double toBeat = Double.POSITIVE_INFINITY;
    Ticket lastSeen;

    void add(Ticket ticket) {
      tickets.add(ticket);
      tickets.sort(Comparator.comparingDouble(each -> each.number));
      if (tickets.size() > TRIALS_A_MUTANT) {
        toBeat = tickets.remove(TRIALS_A_MUTANT).number;
      }
    }
  }

  public Reserve(long seed) {
    random = new SplittableRandom(seed);
  }

  /** Short trials tend to come first. */
  public List<TestCase> infecting(int mutant) {
    return mutant >= samples.length || samples[mutant] == null
        ? Collections.emptyList()
        : samples[mutant].tickets.stream().map(each -> each.test).collect(Collectors.toList());
  }

  /** No mutant from this one on has a trial. */
  public int end() {
    return samples.length;
  }

  void begin(TestCase trial) {
    noted.clear();
    int size = trial.size();
    running = size > LONGEST ? null : new Ticket(trial, random.nextDouble() * size);
  }

  void noteInfection(int mutant) {
    if (running == null) {
      return;
    } else if (mutant >= samples.length) {
      samples = Arrays.copyOf(samples, 2 * mutant + 1);
    }
    if (samples[mutant] == null) {
      samples[mutant] = new Sample();
    }
    Sample sample = samples[mutant];
    if (running.number < sample.toBeat && sample.lastSeen != running) {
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
