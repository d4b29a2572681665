package hmx.speedups.execution;

import static hmx.weave.Code.code;
import static hmx.weave.Code.hook;
import static hmx.weave.Code.load;

import hmx.weave.At;
import hmx.weave.Member;
import hmx.weave.Rewrite;
import hmx.weave.SpeedUp;
import java.io.FilePermission;
import java.security.Permission;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The sandbox throws no exception to count a permission, and walks the stack only where that can
 * change its answer. What it allows is not touched.
 */
@SpeedUp(id = "fast-permissions")
public final class Permissions {
  private Permissions() {}

  /** Whether the host's answer can depend on its search of the stack for the GUI toolkit. */
  public static boolean isGrantedToToolkit(RuntimePermission permission) {
    String name = permission.getName().trim();
    return name.equals("shutdownHooks") || name.startsWith("modifyThread");
  }

  /** The host finds this out by a cast, and by catching its failure. */
  @At.SkipIf(in = "PermissionStatistics#rememberRecentReadFilePermissions")
  public static boolean isNotForFile(Permission permission) {
    return !(permission instanceof FilePermission);
  }

  /** Turns {@code if (isAWTThread())} into {@code if (isGrantedToToolkit(p) && isAWTThread())}. */
  @At.Rewritten(in = "MSecurityManager#checkRuntimePermission")
  static final class AskToolkitLast implements Rewrite {
    @Override
    public boolean apply(ClassNode type, MethodNode method) {
      for (MethodInsnNode call : new Member("MSecurityManager#isAWTThread").callsIn(method)) {
        if (call.getNext().getOpcode() == IFEQ) {
          AbstractInsnNode skip = new JumpInsnNode(IFEQ, ((JumpInsnNode) call.getNext()).label);
          method.instructions.insertBefore(
              call.getPrevious(),
              code(load(1), hook(Permissions.class, "isGrantedToToolkit"), skip));
          return true;
        }
      }
      return false;
    }
  }
}
