package hmx.fast.regex;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jgrapht.DirectedGraph;

/** Keeps a graph free of cycles by looking only at what a new edge can close. */
public final class Cycles {
  private Cycles() {}

  /** Returns the new edge, or null if none was added. */
  public static <V, E> E addUnlessClosing(DirectedGraph<V, E> graph, V from, V to) {
    boolean unwanted = graph.containsEdge(from, to) || leadsTo(graph, to, from);
    return unwanted ? null : graph.addEdge(from, to);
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
