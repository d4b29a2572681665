package hmx.fast.statements;

import static hmx.fast.patch.SpeedUps.speedUp;
import static hmx.fast.patch.SpeedUps.speedUpAfterLegacy;
import static hmx.patch.Rewrites.atStart;
import static hmx.patch.Rewrites.call;
import static hmx.patch.Rewrites.code;
import static hmx.patch.Rewrites.earlyExit;
import static hmx.patch.Rewrites.replaceBodyWithThis;
import static hmx.patch.Rewrites.skipIf;
import static hmx.patch.Rewrites.skipIfWithThis;

import hmx.patch.Patch;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The rows of this package. */
public final class StatementPatches {
  private static final String HOOKS = "hmx/fast/statements/";
  private static final String TESTS = "org/evosuite/testcase/";
  private static final String RESULT = TESTS + "execution/ExecutionResult";
  private static final String VARIABLE = TESTS + "variable/VariableReferenceImpl";
  private static final String ANY_VARIABLE = "L" + TESTS + "variable/VariableReference;";
  private static final String INTEGER = "java/lang/Integer";

  private StatementPatches() {}

  public static List<Patch> all() {
    return Arrays.asList(
        speedUp(
            "positions",
            "a test is scanned for a variable whose place is known",
            atStart("getStPosition", method -> returnKeptPosition()),
            VARIABLE),
        speedUp(
            "references",
            "a set is built to see whether a statement uses a variable",
            skipIfWithThis(
                "references",
                HOOKS
                    + "Variables.isSurelyUnused(L"
                    + TESTS
                    + "statements/AbstractStatement;"
                    + ANY_VARIABLE
                    + ")Z"),
            TESTS + "statements/AbstractStatement"),
        speedUp(
            "penalties",
            "two tests are scanned six times for each covered goal",
            skipIf("calculatePenalty", HOOKS + "Tests.isPlain(L" + TESTS + "TestCase;)Z"),
            "org/evosuite/ga/archive/Archive"),
        speedUpAfterLegacy(
            "results",
            "a stream is built for each question about a result",
            replaceBodyWithThis(
                    "calledReflection", HOOKS + "Tests.ranReflection(L" + RESULT + ";)Z")
                .and(
                    replaceBodyWithThis(
                        "hasTestException", HOOKS + "Tests.brokeItself(L" + RESULT + ";)Z")),
            RESULT));
  }

  private static InsnList returnKeptPosition() {
    InsnList test = code(new VarInsnNode(Opcodes.ALOAD, 0));
    test.add(keptPosition());
    test.add(call(HOOKS + "Variables.isMadeAt(" + ANY_VARIABLE + "L" + INTEGER + ";)Z"));
    InsnList exit = keptPosition();
    exit.add(new MethodInsnNode(Opcodes.INVOKEVIRTUAL, INTEGER, "intValue", "()I"));
    exit.add(new InsnNode(Opcodes.IRETURN));
    return earlyExit(test, Opcodes.IFEQ, exit);
  }

  private static InsnList keptPosition() {
    return code(
        new VarInsnNode(Opcodes.ALOAD, 0),
        new FieldInsnNode(Opcodes.GETFIELD, VARIABLE, "stPosition", "L" + INTEGER + ";"));
  }
}
