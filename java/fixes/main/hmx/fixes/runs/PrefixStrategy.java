package hmx.fixes.runs;

import static hmx.weave.Code.load;

import hmx.weave.At;
import hmx.weave.Fix;
import hmx.weave.Rewrite;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** {@code -prefix} ignores the strategy, and on 1.1.0 crashes with the default algorithm. */
@Fix(id = "prefix-strategy", hosts = "1.0.6, 1.1.0")
@At.Rewritten(in = "TestGeneration#generateTestsPrefix")
final class PrefixStrategy implements Rewrite {
  @Override
  public boolean apply(ClassNode type, MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      if (instruction instanceof FieldInsnNode
          && ((FieldInsnNode) instruction).name.equals("EVOSUITE")) {
        method.instructions.set(instruction, load(0));
        return true;
      }
    }
    return false;
  }
}
