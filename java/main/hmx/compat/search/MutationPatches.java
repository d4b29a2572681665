package hmx.compat.search;

import static hmx.patch.Rewrites.call;
import static hmx.patch.Rewrites.code;
import static hmx.patch.Rewrites.inMethod;
import static hmx.patch.Rewrites.redirect;

import hmx.patch.Patch;
import hmx.patch.Rewrite;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The places of {@link Mutations}. */
final class MutationPatches {
  private static final String HOOKS = "hmx/compat/search/Mutations.";
  private static final String TESTS = "org/evosuite/testcase/";
  private static final String CHROMOSOME = TESTS + "TestChromosome";
  private static final String FACTORY = TESTS + "TestFactory";
  private static final String CALL = TESTS + "fm/MethodDescriptor";
  private static final String GENERIC = "Lorg/evosuite/utils/generic/Generic";
  private static final List<String> CAUGHT =
      Arrays.asList("RuntimeException", "AssertionError", "LinkageError", "StackOverflowError");

  private MutationPatches() {}

  static List<Patch> all() {
    Rewrite inserting =
        redirect(
            FACTORY + ".insertRandomStatement",
            HOOKS + "insert(L" + FACTORY + ";L" + TESTS + "TestCase;I)I");
    return Arrays.asList(
        row(inserting.and(inMethod("mutate()", MutationPatches::guard)), CHROMOSOME),
        row(inserting, TESTS + "factories/RandomLengthTestFactory"),
        row(
            redirect(
                CALL + ".getGenericMethodFor",
                HOOKS + "mocked(L" + CALL + ";" + GENERIC + "Class;)" + GENERIC + "Method;"),
            TESTS + "statements/FunctionalMockStatement"));
  }

  private static Patch row(Rewrite rewrite, String type) {
    return new Patch(
        "failed-mutations",
        "a type or a mock that EvoSuite cannot handle ends the search",
        host -> host.isGenerator() && host.isRelease(),
        rewrite,
        type);
  }

  private static boolean guard(MethodNode method) {
    LabelNode start = new LabelNode();
    LabelNode handler = new LabelNode();
    method.instructions.insert(start);
    method.instructions.add(
        code(
            handler,
            new FrameNode(
                Opcodes.F_FULL,
                1,
                new Object[] {CHROMOSOME},
                1,
                new Object[] {"java/lang/Throwable"}),
            new VarInsnNode(Opcodes.ALOAD, 0),
            call(HOOKS + "giveUp(Ljava/lang/Throwable;L" + CHROMOSOME + ";)V"),
            new InsnNode(Opcodes.RETURN)));
    for (String each : CAUGHT) {
      method.tryCatchBlocks.add(
          new TryCatchBlockNode(start, handler, handler, "java/lang/" + each));
    }
    return true;
  }
}
