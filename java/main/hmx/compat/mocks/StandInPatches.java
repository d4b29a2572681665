package hmx.compat.mocks;

import static hmx.patch.Rewrites.atStart;
import static hmx.patch.Rewrites.call;
import static hmx.patch.Rewrites.code;
import static hmx.patch.Rewrites.filterArgument;
import static hmx.patch.Rewrites.filterResult;
import static hmx.patch.Rewrites.onEntry;
import static hmx.patch.Rewrites.skipIf;

import hmx.patch.Host;
import hmx.patch.Patch;
import hmx.patch.Rewrite;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** All patches of this package, and those for the clock, chance and enums in particular. */
public final class StandInPatches implements Opcodes {
  private static final String HOOKS = "hmx/compat/mocks/";
  private static final String RUNTIME = "org/evosuite/runtime/";
  private static final String STRING = "Ljava/lang/String;";
  private static final String ASM = "org/evosuite/shaded/org/objectweb/asm/";

  private StandInPatches() {}

  public static List<Patch> all() {
    List<Patch> table = new ArrayList<>();
    if (!Boolean.getBoolean(Corrections.WITHHELD)) {
      table.addAll(JdkMockPatches.all());
      table.addAll(FilePatches.all());
      table.addAll(corrections());
      table.addAll(detours());
    }
    return table;
  }

  private static List<Patch> corrections() {
    String older = "a suite from an earlier HMX would get results that it does not expect";
    String chance = "a Random ignores its seed and its bounds";
    return Arrays.asList(
        new Patch(
            "asked-corrections",
            older,
            Host::isPresent,
            onEntry("initialize", HOOKS + "Corrections.suiteBegins()V"),
            RUNTIME + "GuiSupport"),
        new Patch(
            "asked-corrections",
            older,
            Host::isGenerator,
            filterResult(
                "getBeforeAndAfterMethods", HOOKS + "Corrections.ask(" + STRING + ")" + STRING),
            "org/evosuite/junit/writer/Scaffolding"),
        new Patch(
            "seeded-random",
            chance,
            Host::isPresent,
            Chance.followSeeds().and(Chance.checkBounds()),
            RUNTIME + "mock/java/util/MockRandom"),
        new Patch(
            "seeded-random",
            chance,
            Host::isPresent,
            Chance.checkBounds(),
            RUNTIME + "mock/java/security/MockSecureRandom"),
        new Patch(
            "enum-state",
            "an enum's constants keep their state from test to test",
            Host::isPresent,
            renewConstants(),
            RUNTIME + "instrumentation/RemoveFinalMethodAdapter"));
  }

  private static List<Patch> detours() {
    String reader = "L" + ASM + "ClassReader;";
    Rewrite close =
        filterArgument(
            "transformBytes",
            HOOKS + "Detours.close(Ljava/lang/ClassLoader;" + STRING + reader + ")" + reader);
    return Arrays.asList(
        detour(Host::isPresent, close, RUNTIME + "instrumentation/RuntimeInstrumentation"),
        detour(Host::isGenerator, close, "org/evosuite/instrumentation/BytecodeInstrumentation"),
        detour(
            Host::isGenerator,
            skipIf(
                "canUse(Ljava/lang/reflect/Method;Ljava/lang/Class;",
                HOOKS + "Clocks.readsRealClock(Ljava/lang/reflect/Method;)Z"),
            "org/evosuite/setup/TestUsageChecker"));
  }

  private static Patch detour(Predicate<Host> applies, Rewrite rewrite, String type) {
    return new Patch(
        "detours",
        "method references and newer JDK methods reach the real clock and real files",
        applies,
        rewrite,
        type);
  }

  private static Rewrite renewConstants() {
    String visitor = "L" + ASM + "MethodVisitor;";
    return atStart(
        "visitFieldInsn",
        each ->
            code(
                new VarInsnNode(ALOAD, 0),
                new FieldInsnNode(
                    GETFIELD, RUNTIME + "instrumentation/RemoveFinalMethodAdapter", "mv", visitor),
                new VarInsnNode(ILOAD, 1),
                new VarInsnNode(ALOAD, 2),
                new VarInsnNode(ALOAD, 3),
                new VarInsnNode(ALOAD, 4),
                call(
                    HOOKS
                        + "EnumConstants.beforeStore("
                        + (visitor + "I" + STRING + STRING + STRING)
                        + ")V")));
  }
}
