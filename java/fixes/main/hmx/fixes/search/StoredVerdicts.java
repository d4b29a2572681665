package hmx.fixes.search;

import hmx.weave.At;
import hmx.weave.Fix;
import java.util.ArrayList;
import java.util.List;
import org.evosuite.shaded.org.objectweb.asm.tree.AbstractInsnNode;
import org.evosuite.shaded.org.objectweb.asm.tree.IincInsnNode;
import org.evosuite.shaded.org.objectweb.asm.tree.JumpInsnNode;
import org.evosuite.shaded.org.objectweb.asm.tree.MethodInsnNode;
import org.evosuite.shaded.org.objectweb.asm.tree.MethodNode;
import org.evosuite.shaded.org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** A string comparison stays a distance only on its way to a jump. Elsewhere it is a boolean. */
@Fix.PartOf(TrueVerdicts.class)
public final class StoredVerdicts implements Opcodes {
  private static final String HELPERS = "org/evosuite/instrumentation/testability/";

  private StoredVerdicts() {}

  /** Runs once the host has put its helpers in. Returns false, which skips its own analysis. */
  @At.Return(in = "StringTransformation#transformStrings")
  public static boolean settle(boolean hasHelpers, MethodNode method) {
    if (!hasHelpers) {
      return false;
    }
    method.maxStack += 2;
    AbstractInsnNode[] code = method.instructions.toArray();
    List<AbstractInsnNode> stored = new ArrayList<>();
    List<AbstractInsnNode> jumps = new ArrayList<>();
    for (AbstractInsnNode each : code) {
      if (isHelper(each)) {
        List<AbstractInsnNode> users = usersOf(each, code, method);
        if (users.isEmpty()) {
          stored.add(each);
        }
        jumps.addAll(users);
      }
    }
    for (AbstractInsnNode jump : jumps) {
      // On a boolean that comes by another way, these jumps are the same as before.
      boolean ifFalse = jump.getOpcode() == IFEQ || jump.getOpcode() == IFLE;
      ((JumpInsnNode) jump).setOpcode(ifFalse ? IFLE : IFGT);
    }
    for (AbstractInsnNode helper : stored) {
      method.instructions.insert(
          helper,
          new MethodInsnNode(
              INVOKESTATIC, HELPERS + "BooleanHelper", "intToBoolean", "(I)Z", false));
    }
    return false;
  }

  /** The jumps on the helper's result, or none if anything else may get it too. */
  private static List<AbstractInsnNode> usersOf(
      AbstractInsnNode helper, AbstractInsnNode[] code, MethodNode method) {
    List<AbstractInsnNode> jumps = new ArrayList<>();
    AbstractInsnNode next = after(helper);
    if (isTest(next)) {
      jumps.add(next);
      return jumps;
    }
    int firstLocal = Type.getArgumentsAndReturnSizes(method.desc) >> 2;
    firstLocal -= (method.access & ACC_STATIC) == 0 ? 0 : 1;
    int slot = next.getOpcode() == ISTORE ? ((VarInsnNode) next).var : -1;
    boolean isOnlyTested = slot >= firstLocal;
    for (AbstractInsnNode each : code) {
      if (each instanceof IincInsnNode) {
        isOnlyTested &= ((IincInsnNode) each).var != slot;
      } else if (each.getOpcode() == ISTORE && ((VarInsnNode) each).var == slot) {
        int source = each.getPrevious().getOpcode();
        isOnlyTested &= isHelper(each.getPrevious()) || source == ICONST_0 || source == ICONST_1;
      } else if (each.getOpcode() == ILOAD && ((VarInsnNode) each).var == slot) {
        isOnlyTested &= isTest(after(each));
        jumps.add(after(each));
      }
    }
    return isOnlyTested ? jumps : new ArrayList<>();
  }

  private static boolean isHelper(AbstractInsnNode instruction) {
    return instruction instanceof MethodInsnNode
        && ((MethodInsnNode) instruction).owner.equals(HELPERS + "StringHelper");
  }

  private static boolean isTest(AbstractInsnNode instruction) {
    return instruction.getOpcode() == IFEQ || instruction.getOpcode() == IFNE;
  }

  private static AbstractInsnNode after(AbstractInsnNode instruction) {
    AbstractInsnNode next = instruction.getNext();
    while (next.getOpcode() < 0) {
      next = next.getNext();
    }
    return next;
  }
}
