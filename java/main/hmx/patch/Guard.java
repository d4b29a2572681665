package hmx.patch;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The one rewrite that adds a branch, and so a frame. */
public final class Guard {
  private Guard() {}

  /**
   * Like {@link Rewrites#onEntry}, and if the hook says true the method returns at once: nothing, 0
   * or null.
   */
  public static Rewrite returnIf(String method, String hook) {
    Rewrite branch =
        Rewrites.inMethod(
            method,
            each -> {
              AbstractInsnNode call = each.instructions.getFirst();
              while (!(call instanceof MethodInsnNode)) {
                call = call.getNext();
              }
              LabelNode body = new LabelNode();
              Type result = Type.getReturnType(each.desc);
              int blank = result.getSort() == Type.OBJECT ? Opcodes.ACONST_NULL : Opcodes.ICONST_0;
              each.instructions.insert(
                  call,
                  Rewrites.code(
                      new JumpInsnNode(Opcodes.IFEQ, body),
                      new InsnNode(result.getSort() == Type.VOID ? Opcodes.NOP : blank),
                      new InsnNode(result.getOpcode(Opcodes.IRETURN)),
                      body,
                      new FrameNode(Opcodes.F_SAME, 0, null, 0, null),
                      // The body may start with a frame, and two cannot share a place.
                      new InsnNode(Opcodes.NOP)));
              return true;
            });
    return Rewrites.onEntry(method, hook).and(branch);
  }
}
