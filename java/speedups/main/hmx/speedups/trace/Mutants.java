package hmx.speedups.trace;

import hmx.weave.At;
import hmx.weave.SpeedUp;
import java.util.Arrays;
import org.evosuite.testcase.execution.ExecutionTrace;

/**
 * A mutant's probe that tells nothing new returns at once.
 *
 * <p>The mutants that one test touched, by first touch, and the least distance to infecting each.
 */
@SpeedUp(id = "fast-mutant-probes")
public final class Mutants {
  /** So that a table need not grow in every test. */
  private static int highestId = 63;

  private static Mutants latest = new Mutants();

  int count;
  int[] ids = new int[64];
  double[] distances = new double[64];

  /** By id: one more than its place, or 0. */
  private int[] places = new int[highestId + 1];

  private ExecutionTrace owner;

  Mutants() {}

  void touched(int id, double distance) {
    int place = placeOf(id);
    if (place < 0) {
      add(id, distance);
    } else {
      distances[place] = Math.min(distance, distances[place]);
    }
  }

  /**
   * Stands in for the tracer's call of its trace. This is by far the most frequent probe, and it
   * mostly has nothing new to tell, so that is found out before any further call.
   */
  @At.Call(in = "ExecutionTracer", to = "ExecutionTrace#mutationPassed")
  public static void passed(ExecutionTrace trace, int id, double distance) {
    Mutants mutants = latest;
    int[] table = mutants.places;
    if (mutants.owner == trace && id < table.length) {
      int place = table[id];
      if (place > 0 && distance >= mutants.distances[place - 1]) {
        return;
      }
    }
    trace.mutationPassed(id, distance);
    FastTrace.claimMutants(trace);
  }

  /** Has {@link #passed} look here first for events of this trace, or with null, of none. */
  void serve(ExecutionTrace trace) {
    owner = trace;
    latest = this;
  }

  /** Its index in {@link #ids}, or -1. */
  int placeOf(int id) {
    return id < places.length ? places[id] - 1 : -1;
  }

  private void add(int id, double distance) {
    int[] table = places;
    if (id >= table.length) {
      highestId = Math.max(highestId, id + id / 4);
      table = Arrays.copyOf(table, highestId + 1);
      places = table;
    }
    if (count == ids.length) {
      distances = Arrays.copyOf(distances, 2 * count);
      ids = Arrays.copyOf(ids, 2 * count);
    }
    ids[count] = id;
    distances[count] = distance;
    table[id] = ++count;
  }
}
