package hmx.fixes.search;

import hmx.weave.At;
import hmx.weave.Fix;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.evosuite.graphs.EvoSuiteGraph;
import org.evosuite.graphs.cfg.ActualControlFlowGraph;
import org.evosuite.graphs.cfg.BasicBlock;

/**
 * A class with a loop that has no exit gets no suite, and a message about a {@code semiDominator}.
 *
 * <p>The host needs a way from each block to the end of its method, so such a loop is given one.
 */
@Fix(id = "endless-loops", hosts = "releases")
public final class EndlessLoops {
  private EndlessLoops() {}

  @At.Return(in = "ActualControlFlowGraph#addAuxiliaryBlocks")
  public static void addExits(@At.This ActualControlFlowGraph graph)
      throws ReflectiveOperationException {
    List<BasicBlock> blocks = new ArrayList<>(graph.vertexSet());
    BasicBlock exit = blocks.stream().filter(BasicBlock::isExitBlock).findAny().get();
    Set<BasicBlock> ending = new HashSet<>();
    addWithEarlier(exit, graph, ending);
    blocks.removeAll(ending);
    // The last one jumps back, and so is in the loop and decides nothing.
    blocks.sort(Comparator.comparingInt(each -> -each.getFirstInstruction().getInstructionId()));
    for (BasicBlock block : blocks) {
      if (!ending.contains(block)) {
        Method addEdge =
            EvoSuiteGraph.class.getDeclaredMethod("addEdge", Object.class, Object.class);
        addEdge.setAccessible(true);
        addEdge.invoke(graph, block, exit);
        addWithEarlier(block, graph, ending);
      }
    }
  }

  private static void addWithEarlier(
      BasicBlock last, ActualControlFlowGraph graph, Set<BasicBlock> found) {
    Deque<BasicBlock> open = new ArrayDeque<>();
    for (BasicBlock each = last; each != null; each = open.poll()) {
      if (found.add(each)) {
        open.addAll(graph.getParents(each));
      }
    }
  }
}
