package hmx.fixes.search;

import static hmx.weave.Code.code;

import hmx.weave.At;
import hmx.weave.Fix;
import hmx.weave.Rewrite;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * With {@code cpu_timeout=true} the first test is waited for without end.
 *
 * <p>The host waits while time is left, and a result takes none away. Here it takes all.
 */
@Fix(id = "cpu-time-outs")
@At.Rewritten(in = "TimeoutHandler#executeWithCpuBasedTimeout")
final class CpuTimeOuts implements Rewrite {
  @Override
  public boolean apply(ClassNode type, MethodNode method) {
    // By its unit, since a speed-up may have replaced the call.
    for (AbstractInsnNode unit : method.instructions.toArray()) {
      if (unit instanceof FieldInsnNode && ((FieldInsnNode) unit).name.equals("MILLISECONDS")) {
        AbstractInsnNode store = new VarInsnNode(LSTORE, ((VarInsnNode) unit.getPrevious()).var);
        method.instructions.insert(unit.getNext(), code(new InsnNode(LCONST_0), store));
        return true;
      }
    }
    return false;
  }
}
