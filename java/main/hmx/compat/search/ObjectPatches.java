package hmx.compat.search;

import static hmx.agent.Options.ifExtended;
import static hmx.patch.Rewrites.atStart;
import static hmx.patch.Rewrites.call;
import static hmx.patch.Rewrites.code;
import static hmx.patch.Rewrites.filterResult;
import static hmx.patch.Rewrites.redirect;
import static hmx.patch.Rewrites.skipIf;

import hmx.patch.Patch;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * The faults that cost coverage, mostly where tests need objects. Curing one changes the search, so
 * only the extended preset does.
 */
final class ObjectPatches {
  private static final String HOOKS = "hmx/compat/search/Generics.";
  private static final String GENERIC_CLASS = "org/evosuite/utils/generic/GenericClass";
  private static final String SPLIT_CLASS = GENERIC_CLASS + "Impl";
  private static final String WILDCARD = "Ljava/lang/reflect/WildcardType;";

  private ObjectPatches() {}

  static List<Patch> all() {
    return Arrays.asList(
        new Patch(
            "cast-classes",
            "few of the classes that the code checks for are passed to it",
            host -> host.isGenerator() && host.version().equals("1.2.0"),
            ifExtended(
                redirect(
                    "java/util/Comparator.thenComparingInt",
                    HOOKS
                        + "thenByRankAndName(Ljava/util/Comparator;"
                        + "Ljava/util/function/ToIntFunction;)Ljava/util/Comparator;")),
            "org/evosuite/seeding/Prioritization"),
        new Patch(
            "wildcard-bounds",
            "a parameter such as Node<?>, where Node's variable has a bound, may never be made",
            host -> host.isGenerator() && host.isRelease(),
            ifExtended(atStart("selectCastClass(" + WILDCARD, each -> boundWildcard())),
            "org/evosuite/seeding/CastClassManager"),
        new Patch(
            "archived-time-outs",
            "a test that timed out is kept for the goals that it reached",
            host -> host.isGenerator() && host.isRelease(),
            ifExtended(
                skipIf(
                    "updateArchive",
                    "hmx/compat/search/Archives.hasTimedOut(Lorg/evosuite/testcase/"
                        + "TestFitnessFunction;Lorg/evosuite/testcase/TestChromosome;)Z")),
            "org/evosuite/ga/archive/CoverageArchive"),
        staleBindings(GENERIC_CLASS, false),
        staleBindings(SPLIT_CLASS, true));
  }

  private static InsnList boundWildcard() {
    return code(
        new VarInsnNode(Opcodes.ALOAD, 1),
        new VarInsnNode(Opcodes.ALOAD, 3),
        call(HOOKS + "bounded(" + WILDCARD + "Ljava/util/Map;)" + WILDCARD),
        new VarInsnNode(Opcodes.ASTORE, 1));
  }

  private static Patch staleBindings(String type, boolean isSplit) {
    return new Patch(
        "stale-bindings",
        "generic classes get ever slower to instantiate",
        host -> host.isGenerator() && host.isRelease() && host.has(SPLIT_CLASS) == isSplit,
        ifExtended(
            filterResult("getTypeVariableMap", HOOKS + "copy(Ljava/util/Map;)Ljava/util/Map;")),
        type);
  }
}
