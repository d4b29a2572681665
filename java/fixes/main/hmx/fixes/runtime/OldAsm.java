package hmx.fixes.runtime;

import hmx.weave.At;
import hmx.weave.Fix;
import hmx.weave.Rewrite;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * It cannot use the current ASM, which records, nest mates and sealed types need: "Invalid
 * descriptor", or "Number of frames does not match".
 */
@Fix(id = "old-asm", hosts = "1.0.6", inSuites = true)
public final class OldAsm {
  private OldAsm() {}

  /** ASM4 visitors override methods that later levels never call, so they keep their level. */
  @At.Argument(
      in = {
        "objectweb.asm.ClassVisitor#<init>(int, ClassVisitor)",
        "objectweb.asm.MethodVisitor#<init>(int, MethodVisitor)",
        "objectweb.asm.FieldVisitor#<init>(int, FieldVisitor)",
        "objectweb.asm.AnnotationVisitor#<init>(int, AnnotationVisitor)"
      })
  public static int raiseApi(int api) {
    return api == Opcodes.ASM4 ? api : Math.max(api, Opcodes.ASM9);
  }

  @At.Argument(in = "objectweb.asm.Type#getType(String)")
  public static String asDescriptor(String type) {
    boolean descriptor =
        type.length() == 1 || type.endsWith(";") || type.startsWith("[") || type.startsWith("(");
    return descriptor ? type : "L" + type + ";";
  }

  /** Turns {@code getClass() != X.class} into a comparison of the class with itself. */
  @At.Rewritten(
      in = {
        "objectweb.asm.tree.ClassNode#<init>",
        "objectweb.asm.tree.MethodNode#<init>",
        "objectweb.asm.tree.analysis.BasicInterpreter#<init>",
        "objectweb.asm.commons.GeneratorAdapter#<init>"
      },
      expect = {1, 2})
  static final class AllowSubclasses implements Rewrite {
    @Override
    public boolean apply(ClassNode type, MethodNode method) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof MethodInsnNode
            && ((MethodInsnNode) instruction).name.equals("getClass")
            && instruction.getNext().getOpcode() == LDC) {
          method.instructions.set(instruction.getNext(), new InsnNode(DUP));
          return true;
        }
      }
      return false;
    }
  }
}
