package hmx.fast.patch;

import static hmx.patch.Rewrites.code;
import static hmx.patch.Rewrites.inMethod;

import hmx.patch.Rewrite;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;

/** Rewrites that make an object keep an answer. */
public final class Remembered {
  private Remembered() {}

  /**
   * Has each object keep the result of a method without parameters that never changes its answer.
   * The field is transient. A result of 0 or null is worked out again each time.
   */
  public static Rewrite remember(String name) {
    return type -> {
      for (MethodNode method : type.methods) {
        if (method.name.equals(name) && method.desc.startsWith("()")) {
          String kept = "hmx$" + name;
          Type result = Type.getReturnType(method.desc);
          // Private and transient, so that the class's serial form stays as it is.
          int hidden = Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC;
          type.fields.add(
              new FieldNode(
                  hidden | Opcodes.ACC_TRANSIENT, kept, result.getDescriptor(), null, null));
          type.methods.add(remembering(type.name, method, kept, result));
          method.name = kept;
          method.access = hidden;
          return true;
        }
      }
      return false;
    };
  }

  /** Like {@link #remember}, for an object that is worked out from one field, until that is set. */
  public static Rewrite rememberUntilSet(String name, String field) {
    return remember(name)
        .and(
            type -> {
              FieldNode kept = type.fields.get(type.fields.size() - 1);
              return inMethod("", method -> forgetAtStores(method, field, kept)).apply(type);
            });
  }

  private static boolean forgetAtStores(MethodNode method, String field, FieldNode kept) {
    boolean found = false;
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      if (instruction.getOpcode() == Opcodes.PUTFIELD
          && ((FieldInsnNode) instruction).name.equals(field)) {
        String owner = ((FieldInsnNode) instruction).owner;
        method.instructions.insertBefore(
            instruction,
            code(
                new InsnNode(Opcodes.DUP2),
                new InsnNode(Opcodes.POP),
                new InsnNode(Opcodes.ACONST_NULL),
                new FieldInsnNode(Opcodes.PUTFIELD, owner, kept.name, kept.desc)));
        found = true;
      }
    }
    return found;
  }

  private static MethodNode remembering(String owner, MethodNode slow, String kept, Type result) {
    MethodNode method = new MethodNode(slow.access, slow.name, slow.desc, slow.signature, null);
    LabelNode known = new LabelNode();
    method.visitVarInsn(Opcodes.ALOAD, 0);
    method.visitFieldInsn(Opcodes.GETFIELD, owner, kept, result.getDescriptor());
    int ifKnown = result.getSort() == Type.OBJECT ? Opcodes.IFNONNULL : Opcodes.IFNE;
    method.instructions.add(new JumpInsnNode(ifKnown, known));
    method.visitVarInsn(Opcodes.ALOAD, 0);
    method.visitInsn(Opcodes.DUP);
    method.visitMethodInsn(Opcodes.INVOKESPECIAL, owner, kept, slow.desc, false);
    method.visitFieldInsn(Opcodes.PUTFIELD, owner, kept, result.getDescriptor());
    method.instructions.add(known);
    method.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
    method.visitVarInsn(Opcodes.ALOAD, 0);
    method.visitFieldInsn(Opcodes.GETFIELD, owner, kept, result.getDescriptor());
    method.visitInsn(result.getOpcode(Opcodes.IRETURN));
    return method;
  }
}
