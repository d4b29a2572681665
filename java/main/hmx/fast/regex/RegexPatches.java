package hmx.fast.regex;

import static hmx.fast.patch.SpeedUps.speedUp;
import static hmx.patch.Rewrites.atCalls;
import static hmx.patch.Rewrites.code;
import static hmx.patch.Rewrites.redirect;
import static hmx.patch.Rewrites.redirectIn;
import static hmx.patch.Rewrites.replaceConstant;

import hmx.patch.Patch;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.InsnNode;

/** The rows of this package. */
public final class RegexPatches {
  /** How the host looks for an identity hash in a text. Only the middle decides. */
  static final String SLOW_ADDRESS = ".*[\\w+\\.]+@[abcdef\\d]+.*";

  static final String ADDRESS = "[\\w+.]@[a-f\\d]";

  private static final String HOOKS = "hmx/fast/regex/";
  private static final String UTILS = "org/evosuite/utils/RegexDistanceUtils";
  private static final String GRAPH = "org/jgrapht/DirectedGraph";
  private static final String STRING = "Ljava/lang/String;";
  private static final String OBJECT = "Ljava/lang/Object;";

  private RegexPatches() {}

  public static List<Patch> all() {
    String addEdge = "(L" + GRAPH + ";" + OBJECT + OBJECT + ")" + OBJECT;
    String example = "(" + STRING + ")" + STRING;
    return Arrays.asList(
        speedUp(
            "regex-cycles",
            "a pattern's whole automaton is searched for cycles at each transition",
            redirectIn(
                    "cacheRegex", GRAPH + ".addEdge", HOOKS + "Cycles.addUnlessClosing" + addEdge)
                .and(
                    atCalls(
                        "cacheRegex",
                        "org/jgrapht/alg/CycleDetector.detectCycles",
                        each -> code(new InsnNode(Opcodes.POP), new InsnNode(Opcodes.ICONST_0)))),
            UTILS),
        speedUp(
            "addresses",
            "looking for an identity hash takes the cube of a text's length",
            replaceConstant(SLOW_ADDRESS, ADDRESS),
            "org/evosuite/assertion/InspectorTraceObserver",
            "org/evosuite/assertion/PrimitiveTraceObserver"),
        speedUp(
            "regex-distances",
            "a graph of maps is built for each text that misses a pattern",
            redirect(
                    UTILS + ".getStandardDistance",
                    HOOKS + "Automata.distance(" + STRING + STRING + ")I")
                .and(redirect(UTILS + ".getRegexInstance", HOOKS + "Automata.hit" + example))
                .and(
                    redirect(
                        UTILS + ".getNonMatchingRegexInstance", HOOKS + "Automata.miss" + example)),
            "org/evosuite/instrumentation/RegexDistance"));
  }
}
