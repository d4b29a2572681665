package hmx.probes.cures;

import hmx.agent.Options;
import hmx.weave.At;
import hmx.weave.Fix;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.evosuite.coverage.mutation.Mutation;
import org.evosuite.graphs.cfg.BytecodeInstruction;
import org.evosuite.instrumentation.mutation.MutationOperator;
import org.evosuite.instrumentation.mutation.ReplaceVariable;
import org.evosuite.shaded.org.objectweb.asm.tree.MethodNode;
import org.evosuite.shaded.org.objectweb.asm.tree.analysis.Frame;

/**
 * Many fields of one type give more mutants than a method, a class file or the heap can hold. That
 * costs small methods their tests, or the class its suite.
 *
 * <p>At each use of a variable, the host makes a mutant for every other that could replace it.
 */
@Fix(id = "mutant-floods", hosts = "releases", when = Options.Extended.class)
public final class MutantFloods {
  /** Each takes about 60 of a method's 65,535 bytes. */
  private static final int MOST_IN_METHOD = 700;

  private static final int MOST_IN_CLASS = 10_000;

  /** By method and by loader, since the host makes all mutants again in each new loader. */
  private static final Map<Object, Integer> MADE = Collections.synchronizedMap(new WeakHashMap<>());

  private MutantFloods() {}

  @At.Call(in = "MutationInstrumentation#analyze", to = "MutationOperator#apply")
  public static List<Mutation> mutate(
      MutationOperator operator,
      MethodNode method,
      String className,
      String methodName,
      BytecodeInstruction instruction,
      Frame<?> frame,
      ClassLoader loader) {
    if (!(operator instanceof ReplaceVariable)) {
      return operator.apply(method, className, methodName, instruction, frame);
    } else if (MADE.getOrDefault(method, 0) >= MOST_IN_METHOD
        || MADE.getOrDefault(loader, 0) >= MOST_IN_CLASS) {
      return Collections.emptyList();
    }
    List<Mutation> mutants = operator.apply(method, className, methodName, instruction, frame);
    MADE.merge(method, mutants.size(), Integer::sum);
    MADE.merge(loader, mutants.size(), Integer::sum);
    return mutants;
  }
}
