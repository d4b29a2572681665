package hmx.compat.search;

import static hmx.patch.Rewrites.atCalls;
import static hmx.patch.Rewrites.call;
import static hmx.patch.Rewrites.code;
import static hmx.patch.Rewrites.filterResultWithThis;
import static hmx.patch.Rewrites.inMethod;
import static hmx.patch.Rewrites.onEntry;
import static hmx.patch.Rewrites.redirect;
import static hmx.patch.Rewrites.redirectIn;

import hmx.agent.Options;
import hmx.patch.Host;
import hmx.patch.Patch;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The patches of how a test's variables get their types. */
final class TypePatches {
  private static final String HOOKS = "hmx/compat/search/Variables.";
  private static final String VARIABLE = "org/evosuite/testcase/variable/VariableReference";

  private TypePatches() {}

  static List<Patch> all() {
    return Arrays.asList(
        new Patch(
            "wrong-receivers",
            "a call on an object of another class passes for an IllegalArgumentException",
            Host::isGenerator,
            atCalls("execute", "java/lang/reflect/Method.invoke", TypePatches::checkedInvoke),
            "org/evosuite/testcase/statements/MethodStatement$1"),
        new Patch(
            "narrower-getters",
            "an assertion on a getter that a subclass has narrowed does not compile",
            host -> host.isGenerator() && host.isRelease(),
            filterResultWithThis(
                "assertionsNeedDownCast",
                HOOKS
                    + "needsCast(ZLjava/lang/Object;Lorg/evosuite/testcase/statements/Statement;L"
                    + VARIABLE
                    + ";Ljava/lang/Class;)Z"),
            "org/evosuite/testcase/DefaultTestCase"),
        new Patch(
            "mutant-types",
            "a result of several classes, or of one made at run time, gets wrong casts or a crash",
            Host::isGenerator,
            redirectIn(
                "setObject",
                VARIABLE + ".setType",
                HOOKS + "narrow(L" + VARIABLE + ";Ljava/lang/reflect/Type;)V"),
            "org/evosuite/testcase/execution/Scope"),
        new Patch(
            "unfit-results",
            "a test fails where a generic method returns another class than was chosen for it",
            Host::isGenerator,
            Options.ifExtended(
                onEntry("setObject", HOOKS + "refit(L" + VARIABLE + ";Ljava/lang/Object;)V")),
            "org/evosuite/testcase/execution/Scope"),
        new Patch(
            "raw-casts",
            "a test that passes one generic type for another does not compile",
            host -> host.isGenerator() && host.isRelease(),
            atCalls(
                "getParameterString",
                "org/evosuite/testcase/TestCodeVisitor.getVariableName",
                TypePatches::filteredArgument),
            "org/evosuite/testcase/TestCodeVisitor"));
  }

  static List<Patch> ofChoices() {
    return Arrays.asList(
        new Patch(
            "unbuilt-answers",
            "each answer of a mock that could not be built is logged as a warning",
            host -> host.isGenerator() && host.isRelease(),
            atCalls(
                "mockChange",
                "org/evosuite/runtime/util/AtMostOnceLogger.warn",
                each ->
                    code(
                        new MethodInsnNode(
                            Opcodes.INVOKEINTERFACE,
                            Type.getArgumentTypes(each.desc)[0].getInternalName(),
                            "debug",
                            "(Ljava/lang/String;)V"))),
            "org/evosuite/testcase/TestChromosome"),
        new Patch(
            "unfit-classes",
            "each class that does not fit a type variable is logged as a warning",
            host -> host.isGenerator() && host.version().equals("1.2.0"),
            atCalls("selectCastClass", "org/slf4j/Logger.warn", TypePatches::debug),
            "org/evosuite/seeding/CastClassManager"),
        new Patch(
            "class-order",
            "one seed gives different searches",
            host -> host.isGenerator() && host.version().equals("1.2.0"),
            inMethod("withConcreteClasses", TypePatches::linkSets)
                .and(
                    redirect(
                        "java/util/stream/Collectors.toSet",
                        "hmx/compat/search/StableOrder.toSet()Ljava/util/stream/Collector;")),
            "org/evosuite/seeding/CastClassManager"));
  }

  private static InsnList debug(MethodInsnNode warn) {
    return code(new MethodInsnNode(warn.getOpcode(), warn.owner, "debug", warn.desc));
  }

  /** The call's argument is {@code parameters.get(i)}, so the last int before it is that index. */
  private static InsnList filteredArgument(MethodInsnNode name) {
    AbstractInsnNode index = name;
    while (index.getOpcode() != Opcodes.ILOAD) {
      index = index.getPrevious();
    }
    return code(
        name.clone(null),
        new VarInsnNode(Opcodes.ALOAD, 1),
        new VarInsnNode(Opcodes.ALOAD, 2),
        index.clone(null),
        call(
            "hmx/compat/search/Casts.argument("
                + "Ljava/lang/String;[Ljava/lang/reflect/Type;Ljava/util/List;I)Ljava/lang/String;"));
  }

  /** The call stays where it is, since some methods look at their caller. */
  private static InsnList checkedInvoke(MethodInsnNode invoke) {
    return code(
        new InsnNode(Opcodes.DUP_X2),
        new InsnNode(Opcodes.POP),
        new InsnNode(Opcodes.DUP2_X1),
        call(HOOKS + "checkReceiver(Ljava/lang/reflect/Method;Ljava/lang/Object;)V"),
        invoke.clone(null));
  }

  private static boolean linkSets(MethodNode method) {
    String hashed = "java/util/HashSet";
    String linked = "java/util/LinkedHashSet";
    boolean found = false;
    for (AbstractInsnNode each : method.instructions.toArray()) {
      if (each.getOpcode() == Opcodes.NEW && ((TypeInsnNode) each).desc.equals(hashed)) {
        ((TypeInsnNode) each).desc = linked;
      } else if (each.getOpcode() == Opcodes.INVOKESPECIAL
          && ((MethodInsnNode) each).owner.equals(hashed)) {
        ((MethodInsnNode) each).owner = linked;
        found = true;
      }
    }
    return found;
  }
}
