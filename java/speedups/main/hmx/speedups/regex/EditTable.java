package hmx.speedups.regex;

import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Counts the edits that make a text fit an automaton, to the host's result, in two rows of ints.
 */
final class EditTable {
  private static final int NEVER = Integer.MAX_VALUE / 2;

  /** For each state, the transitions into it: the place of their source, and their characters. */
  private final int[][][] incoming;

  private final boolean[] accepts;

  /**
   * @param states in the host's order, which starts with the initial one
   */
  EditTable(List<State> states) {
    Map<State, List<int[]>> into = new HashMap<>();
    for (State state : states) {
      into.put(state, new ArrayList<>());
    }
    accepts = new boolean[states.size()];
    for (int place = 0; place < accepts.length; place++) {
      accepts[place] = states.get(place).isAccept();
      for (Transition step : states.get(place).getTransitions()) {
        into.get(step.getDest()).add(new int[] {place, step.getMin(), step.getMax()});
      }
    }
    incoming = new int[accepts.length][][];
    for (int place = 0; place < accepts.length; place++) {
      incoming[place] = into.get(states.get(place)).toArray(new int[0][]);
    }
  }

  /** Gives -1 if nothing fits. */
  int distance(String text) {
    int[] before = new int[accepts.length];
    int[] edits = new int[accepts.length];
    for (int state = 1; state < edits.length; state++) {
      edits[state] = byInsertion(state, edits);
    }
    for (int i = 0; i < text.length(); i++) {
      int[] spare = before;
      before = edits;
      edits = spare;
      char next = text.charAt(i);
      for (int state = 0; state < edits.length; state++) {
        int least = Math.min(before[state] + 1, byInsertion(state, edits));
        for (int[] step : incoming[state]) {
          least = Math.min(least, before[step[0]] + (step[1] <= next && next <= step[2] ? 0 : 1));
        }
        edits[state] = least;
      }
    }
    int least = NEVER;
    for (int state = 0; state < edits.length; state++) {
      least = accepts[state] ? Math.min(least, edits[state]) : least;
    }
    return least == NEVER ? -1 : least;
  }

  /** The host takes a later state, which it has not rated yet, to be reached for nothing. */
  private int byInsertion(int state, int[] edits) {
    int least = NEVER;
    for (int[] step : incoming[state]) {
      if (step[0] != state) {
        least = Math.min(least, 1 + (step[0] < state ? edits[step[0]] : 0));
      }
    }
    return least;
  }
}
