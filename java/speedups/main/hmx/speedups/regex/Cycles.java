package hmx.speedups.regex;

import hmx.weave.At;
import hmx.weave.SpeedUp;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jgrapht.DirectedGraph;

/** A pattern's automaton is ordered without a search of all of it for each transition. */
@SpeedUp(id = "fast-regex-cycles")
public final class Cycles {
  private Cycles() {}

  /** Returns the new edge, or null if none was added. */
  @At.Call(in = "RegexDistanceUtils#cacheRegex", to = "DirectedGraph#addEdge")
  public static <V, E> E addUnlessClosing(DirectedGraph<V, E> graph, V from, V to) {
    boolean unwanted = graph.containsEdge(from, to) || leadsTo(graph, to, from);
    return unwanted ? null : graph.addEdge(from, to);
  }

  @At.Call(in = "RegexDistanceUtils#cacheRegex", to = "CycleDetector#detectCycles")
  public static boolean hasCycle(Object detector) {
    return false;
  }

  private static <V, E> boolean leadsTo(DirectedGraph<V, E> graph, V start, V end) {
    if (graph.outDegreeOf(start) == 0) {
      return false;
    }
    Set<V> seen = new HashSet<>();
    Deque<V> open = new ArrayDeque<>();
    for (V vertex = end; vertex != null; vertex = open.poll()) {
      for (E edge : graph.incomingEdgesOf(vertex)) {
        V before = graph.getEdgeSource(edge);
        if (before.equals(start)) {
          return true;
        }
        if (seen.add(before)) {
          open.push(before);
        }
      }
    }
    return false;
  }
}
