package hmx.speedups.fitness;

import static hmx.weave.Code.code;

import hmx.weave.At;
import hmx.weave.Rewrite;
import hmx.weave.SpeedUp;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Goals keep their hash, methods their descriptor, branches their graph, and types their name.
 *
 * <p>The method takes no parameters. A result of 0 or null is worked out again each time.
 */
@SpeedUp(id = "fast-kept-answers")
@At.Rewritten(
    in = {
      "MutationTestFitness#hashCode",
      "BranchCoverageTestFitness#hashCode",
      "CBranchTestFitness#hashCode",
      "OutputCoverageGoal#hashCode",
      "LineCoverageTestFitness#hashCode",
      "BytecodeInstruction#getActualCFG"
    })
public final class Remembered implements Rewrite {
  @Override
  public boolean apply(ClassNode type, MethodNode method) {
    String kept = "hmx$" + method.name;
    Type result = Type.getReturnType(method.desc);
    // Private and transient, so that the class's serial form stays as it is.
    int hidden = ACC_PRIVATE | ACC_SYNTHETIC;
    type.fields.add(
        new FieldNode(hidden | ACC_TRANSIENT, kept, result.getDescriptor(), null, null));
    type.methods.add(remembering(type.name, method, kept, result));
    method.name = kept;
    method.access = hidden;
    return method.desc.startsWith("()");
  }

  /** These are worked out from one field, and kept until that is set. */
  @At.Rewritten(
      in = {
        "GenericMethod#getDescriptor",
        "GenericConstructor#getDescriptor",
        "utils.generic.GenericClassImpl|GenericClass#getTypeName"
      })
  static final class UntilSet implements Rewrite {
    @Override
    public boolean apply(ClassNode type, MethodNode method) {
      new Remembered().apply(type, method);
      FieldNode kept = type.fields.get(type.fields.size() - 1);
      return type.methods.stream().filter(each -> forgetAtStores(each, kept)).count() > 0;
    }
  }

  private static boolean forgetAtStores(MethodNode method, FieldNode kept) {
    boolean found = false;
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      if (instruction.getOpcode() == PUTFIELD
          && ((FieldInsnNode) instruction).name.matches("method|constructor|type")) {
        String owner = ((FieldInsnNode) instruction).owner;
        method.instructions.insertBefore(
            instruction,
            code(
                new InsnNode(DUP2),
                new InsnNode(POP),
                new InsnNode(ACONST_NULL),
                new FieldInsnNode(PUTFIELD, owner, kept.name, kept.desc)));
        found = true;
      }
    }
    return found;
  }

  private static MethodNode remembering(String owner, MethodNode slow, String kept, Type result) {
    MethodNode method = new MethodNode(slow.access, slow.name, slow.desc, slow.signature, null);
    LabelNode known = new LabelNode();
    method.visitVarInsn(ALOAD, 0);
    method.visitFieldInsn(GETFIELD, owner, kept, result.getDescriptor());
    int ifKnown = result.getSort() == Type.OBJECT ? IFNONNULL : IFNE;
    method.instructions.add(new JumpInsnNode(ifKnown, known));
    method.visitVarInsn(ALOAD, 0);
    method.visitInsn(DUP);
    method.visitMethodInsn(INVOKESPECIAL, owner, kept, slow.desc, false);
    method.visitFieldInsn(PUTFIELD, owner, kept, result.getDescriptor());
    method.instructions.add(known);
    method.visitFrame(F_SAME, 0, null, 0, null);
    method.visitVarInsn(ALOAD, 0);
    method.visitFieldInsn(GETFIELD, owner, kept, result.getDescriptor());
    method.visitInsn(result.getOpcode(IRETURN));
    return method;
  }
}
