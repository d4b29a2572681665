package hmx.compat.mocks;

import static hmx.patch.Rewrites.addMethod;
import static hmx.patch.Rewrites.atReturns;
import static hmx.patch.Rewrites.call;
import static hmx.patch.Rewrites.code;
import static hmx.patch.Rewrites.earlyExit;
import static hmx.patch.Rewrites.onEntry;

import hmx.patch.Rewrite;
import hmx.patch.Rewrites;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** A {@code Random} keeps its contract, and with a seed it is no matter of chance. */
public final class Chance implements Opcodes {
  private static final String MOCK = "org/evosuite/runtime/mock/java/util/MockRandom";
  private static final String REAL = "java/util/Random";
  private static final String SEEDED = "hasSeed";

  private Chance() {}

  static Rewrite checkBounds() {
    return onEntry("nextInt(I)", "hmx/compat/mocks/Chance.checkBound(I)V");
  }

  /** The JDK's constructor sets a seed too, so the mock's own takes that back. */
  static Rewrite followSeeds() {
    return addMethod(
            "setSeed(J)V",
            type -> {
              InsnList code = code(new VarInsnNode(ALOAD, 0), new VarInsnNode(LLOAD, 1));
              code.add(new MethodInsnNode(INVOKESPECIAL, REAL, "setSeed", "(J)V"));
              code.add(setSeeded(ICONST_1));
              return code;
            })
        .and(atReturns("<init>()", () -> setSeeded(ICONST_0)))
        .and(Chance::drawFromSeed);
  }

  public static void checkBound(int bound) {
    if (bound <= 0 && Corrections.apply()) {
      throw new IllegalArgumentException("bound must be positive");
    }
  }

  private static boolean drawFromSeed(ClassNode type) {
    type.fields.add(new FieldNode(ACC_PRIVATE | ACC_SYNTHETIC, SEEDED, "Z", null, null));
    boolean found = false;
    for (MethodNode method : type.methods) {
      if (method.name.startsWith("next")) {
        InsnList test = code(new VarInsnNode(ALOAD, 0));
        test.add(new FieldInsnNode(GETFIELD, MOCK, SEEDED, "Z"));
        test.add(code(call(FilePatches.APPLY), new InsnNode(IAND)));
        InsnList real = Rewrites.loadAll(method);
        real.add(new MethodInsnNode(INVOKESPECIAL, REAL, method.name, method.desc));
        real.add(Rewrites.returnOf(method));
        method.instructions.insert(earlyExit(test, IFEQ, real));
        found = true;
      }
    }
    return found;
  }

  private static InsnList setSeeded(int constant) {
    return code(
        new VarInsnNode(ALOAD, 0),
        new InsnNode(constant),
        new FieldInsnNode(PUTFIELD, MOCK, SEEDED, "Z"));
  }
}
