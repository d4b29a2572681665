package hmx.evosuite.observe;

import java.util.Arrays;

/**
 * How near the running call, and any call so far, has come to each side of each branch. A side's
 * number is twice the host's id of the branch, plus one for the side on which it is false.
 */
public final class Distances {
  /** Where the host's probes report to, or null. */
  public static volatile Distances active;

  private double[] record = {};
  private double[] ofCall = {};
  private int[] reached = {};
  private int count;

  public Distances() {}

  /** Runs whenever the class under test makes a decision. */
  public static void passed(int branch, int instruction, double toTrue, double toFalse) {
    Distances distances = active;
    if (distances != null && branch >= 0) {
      Work.decision();
      distances.note(2 * branch, toTrue, toFalse);
    }
  }

  /** Takes one side that is reached and not yet taken, or is taken for the first time. */
  interface Reader {
    void accept(int side, double distance);
  }

  /** Forgets the call that ran last. If it beat any record, the reader first gets its sides. */
  public synchronized void endCall(Reader reader) {
    boolean nearer = false;
    for (int i = 0; i < count; i++) {
      nearer |= ofCall[reached[i]] < record[reached[i]];
    }
    for (int i = 0; i < count; i++) {
      if (nearer) {
        reader.accept(reached[i], ofCall[reached[i]]);
      }
      ofCall[reached[i]] = Double.POSITIVE_INFINITY;
    }
    count = 0;
  }

  public synchronized void keep(int side, double distance) {
    record[side] = Math.min(record[side], distance);
  }

  public synchronized boolean isTaken(int side) {
    return record[side] == 0;
  }

  private synchronized void note(int trueSide, double toTrue, double toFalse) {
    if (trueSide + 1 >= reached.length) {
      int length = 2 * (trueSide + 1);
      record = grown(record, length);
      ofCall = grown(ofCall, length);
      reached = Arrays.copyOf(reached, length);
    }
    note(trueSide, toTrue);
    note(trueSide + 1, toFalse);
  }

  private void note(int side, double distance) {
    if (record[side] > 0 && distance >= 0 && distance < ofCall[side]) {
      if (ofCall[side] == Double.POSITIVE_INFINITY) {
        reached[count++] = side;
      }
      ofCall[side] = distance;
    }
  }

  private static double[] grown(double[] old, int length) {
    double[] longer = Arrays.copyOf(old, length);
    Arrays.fill(longer, old.length, length, Double.POSITIVE_INFINITY);
    return longer;
  }
}
