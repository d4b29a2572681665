package hmx.fixes.runs;

import hmx.agent.Scratch;
import hmx.weave.At;
import hmx.weave.Code;
import hmx.weave.Fix;
import hmx.weave.Rewrite;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** A test that makes a {@code FileHandler} leaves up to 200 hidden files in the working folder. */
@Fix(id = "stray-logs", hosts = "releases")
public final class StrayLogs {
  private StrayLogs() {}

  /** Takes and gives a handler's pattern. The sandbox allows its name in any folder. */
  public static String inScratch(String name) {
    return Scratch.path().replace("%", "%%") + "/" + name;
  }

  @At.Rewritten(in = "MockFileHandler#<init>()")
  static final class Move implements Rewrite {
    @Override
    public boolean apply(ClassNode type, MethodNode method) {
      for (AbstractInsnNode each : method.instructions) {
        if (each instanceof LdcInsnNode && ((LdcInsnNode) each).cst instanceof String) {
          method.instructions.insert(each, Code.hook(StrayLogs.class, "inScratch"));
          return true;
        }
      }
      return false;
    }
  }
}
