package hmx.fixes.search;

import static hmx.weave.Code.load;

import hmx.weave.At;
import hmx.weave.Fix;
import hmx.weave.Rewrite;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * MOSA and DynaMOSA crash on {@code MaxTests}.
 *
 * <p>Only the type parameter differs between a condition on suites and one on tests, so it is
 * returned in place of the exception.
 */
@Fix(id = "stopping-conditions", hosts = "1.1.0 and later")
@At.Rewritten(in = "ga.metaheuristics.TestSuiteAdapter#mapStoppingCondition")
final class StoppingConditions implements Rewrite {
  @Override
  public boolean apply(ClassNode type, MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      if (instruction.getOpcode() == ATHROW) {
        method.instructions.insertBefore(instruction, load(0));
        method.instructions.set(instruction, new InsnNode(ARETURN));
        return (method.access & ACC_STATIC) != 0;
      }
    }
    return false;
  }
}
