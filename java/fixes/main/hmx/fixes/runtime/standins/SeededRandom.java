package hmx.fixes.runtime.standins;

import static hmx.weave.Code.addMethod;
import static hmx.weave.Code.beforeReturns;
import static hmx.weave.Code.code;
import static hmx.weave.Code.earlyExit;
import static hmx.weave.Code.hook;
import static hmx.weave.Code.load;
import static hmx.weave.Code.loadAll;
import static hmx.weave.Code.replaceBody;
import static hmx.weave.Code.returnOf;

import hmx.weave.At;
import hmx.weave.Fix;
import hmx.weave.Rewrite;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** A {@code Random} with a seed gives EvoSuite's script, and a bad bound throws nothing. */
@Fix(id = "seeded-random", when = Corrections.Given.class, inSuites = true)
public final class SeededRandom {
  private SeededRandom() {}

  @At.Entry(in = {"MockRandom#nextInt(int)", "MockSecureRandom#nextInt(int)"})
  public static void checkBound(int bound) {
    if (bound <= 0 && Corrections.apply()) {
      throw new IllegalArgumentException("bound must be positive");
    }
  }

  @At.Rewritten(in = "MockRandom#<init>()")
  static final class FollowSeeds implements Rewrite {
    @Override
    public boolean apply(ClassNode type, MethodNode method) {
      type.fields.add(new FieldNode(ACC_PRIVATE | ACC_SYNTHETIC, "hasSeed", "Z", null, null));
      for (MethodNode draw : type.methods) {
        if (draw.name.startsWith("next")) {
          InsnList test = code(load(0), new FieldInsnNode(GETFIELD, type.name, "hasSeed", "Z"));
          test.add(code(hook(Corrections.class, "apply"), new InsnNode(IAND)));
          InsnList real = callReal(draw);
          real.add(returnOf(draw));
          draw.instructions.insert(earlyExit(test, IFEQ, real));
        }
      }
      MethodNode setSeed = addMethod(type, "setSeed", "(J)V");
      replaceBody(setSeed, callReal(setSeed));
      // The JDK's constructor sets a seed too, so the mock's own takes that back.
      return note(type, setSeed, ICONST_1) && note(type, method, ICONST_0);
    }

    private static InsnList callReal(MethodNode method) {
      InsnList code = loadAll(method);
      code.add(new MethodInsnNode(INVOKESPECIAL, "java/util/Random", method.name, method.desc));
      return code;
    }

    private static boolean note(ClassNode type, MethodNode method, int constant) {
      return beforeReturns(
          method,
          () ->
              code(
                  load(0),
                  new InsnNode(constant),
                  new FieldInsnNode(PUTFIELD, type.name, "hasSeed", "Z")));
    }
  }
}
