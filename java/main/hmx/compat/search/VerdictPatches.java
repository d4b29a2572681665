package hmx.compat.search;

import static hmx.patch.Rewrites.atReturns;
import static hmx.patch.Rewrites.atStart;
import static hmx.patch.Rewrites.call;
import static hmx.patch.Rewrites.code;
import static hmx.patch.Rewrites.earlyExit;
import static hmx.patch.Rewrites.filterResultWithThis;
import static hmx.patch.Rewrites.loadAll;
import static hmx.patch.Rewrites.onEntry;
import static hmx.patch.Rewrites.redirectIn;

import hmx.agent.Options;
import hmx.patch.Host;
import hmx.patch.Patch;
import hmx.patch.Rewrite;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** EvoSuite replaces comparisons by distances, and traces calls. These keep the code's results. */
final class VerdictPatches implements Opcodes {
  private static final String HOOKS = "hmx/compat/search/Verdicts.";
  private static final String HELPERS = "org/evosuite/instrumentation/testability/";
  private static final String METHOD = "Lorg/evosuite/shaded/org/objectweb/asm/tree/MethodNode;";
  private static final String OBJECT = "Ljava/lang/Object;";
  private static final String FAILURE = "java/lang/RuntimeException";

  private VerdictPatches() {}

  static List<Patch> all() {
    return Arrays.asList(
        row(
            truthful("String", "Equals EqualsIgnoreCase StartsWith EndsWith RegionMatches"),
            "StringHelper"),
        row(
            truthful("collection", "IsEmpty Contains ContainsAll")
                .and(truthful("map", "IsEmpty ContainsKey ContainsValue")),
            "ContainerHelper"),
        row(filterResultWithThis("longSub", HOOKS + "ofLongs(IJJ)I"), "BooleanHelper"),
        row(
            filterResultWithThis(
                "transformStrings",
                "hmx/compat/search/StoredVerdicts.settle(Z" + OBJECT + METHOD + ")Z"),
            "StringTransformation"),
        row(
            onEntry("transformMethod", HOOKS + "hideSuperCalls(" + METHOD + ")V")
                .and(
                    atReturns(
                        "transformMethod",
                        () ->
                            code(
                                new VarInsnNode(ALOAD, 1),
                                call(HOOKS + "showSuperCalls(" + METHOD + ")V")))),
            "ContainerTransformation"),
        new Patch(
            "unmatched-returns",
            "the trace throws into the code under test, after a constructor that calls another",
            Host::isGenerator,
            VerdictPatches::ignoreUnmatchedReturn,
            "org/evosuite/testcase/execution/ExecutionTraceImpl"),
        new Patch(
            "untouched-results",
            "the trace calls toString on each returned object, which may change it",
            Host::isGenerator,
            Options.ifExtended(
                redirectIn(
                    "returnValue(" + OBJECT,
                    "java/lang/Object.toString",
                    HOOKS + "textOf(" + OBJECT + ")Ljava/lang/String;")),
            "org/evosuite/testcase/execution/ExecutionTracer"));
  }

  /** A line before {@code this(...)} ends the caller's entry, whose return then finds none. */
  private static boolean ignoreUnmatchedReturn(ClassNode trace) {
    for (FieldNode field : trace.fields) {
      if (field.name.equals("stack")) {
        InsnList isEmpty =
            code(
                new VarInsnNode(ALOAD, 0),
                new FieldInsnNode(GETFIELD, trace.name, field.name, field.desc),
                new MethodInsnNode(INVOKEINTERFACE, "java/util/Collection", "isEmpty", "()Z"));
        return atStart("exitMethod", each -> earlyExit(isEmpty, IFEQ, code(new InsnNode(RETURN))))
            .apply(trace);
      }
    }
    return false;
  }

  private static Patch row(Rewrite rewrite, String type) {
    return new Patch(
        "true-verdicts",
        "comparisons have other results in the search than in Java",
        Host::isGenerator,
        rewrite,
        HELPERS + type);
  }

  /** Each helper is named for the JDK's method that it stands in for, after a prefix. */
  private static Rewrite truthful(String prefix, String names) {
    return type -> {
      boolean found = true;
      for (String name : names.split(" ")) {
        int before = type.methods.size();
        for (MethodNode helper : new ArrayList<>(type.methods)) {
          if (helper.name.equals(prefix + name)) {
            String real = Character.toLowerCase(name.charAt(0)) + name.substring(1);
            type.methods.add(wrap(type.name, helper, real));
          }
        }
        found &= type.methods.size() > before;
      }
      return found;
    };
  }

  /** A method in the helper's place, which asks the JDK, and the helper only for the distance. */
  private static MethodNode wrap(String owner, MethodNode helper, String real) {
    MethodNode method = new MethodNode(helper.access, helper.name, helper.desc, null, null);
    helper.name += "Distance";
    Type[] operands = Type.getArgumentTypes(helper.desc);
    boolean isText = operands[0].getClassName().equals(String.class.getName());
    method.instructions.add(loadAll(method));
    method.visitMethodInsn(
        isText ? INVOKEVIRTUAL : INVOKEINTERFACE,
        operands[0].getInternalName(),
        real,
        Type.getMethodDescriptor(
            Type.BOOLEAN_TYPE, Arrays.copyOfRange(operands, 1, operands.length)),
        !isText);
    int verdict = operands.length;
    method.visitVarInsn(ISTORE, verdict);

    Label measure = new Label();
    Label failed = new Label();
    Label unmeasured = new Label();
    method.visitTryCatchBlock(measure, failed, failed, FAILURE);
    method.visitVarInsn(ALOAD, 0);
    method.visitVarInsn(ALOAD, verdict > 1 && operands[1].getSort() == Type.OBJECT ? 1 : 0);
    method.instructions.add(call(HOOKS + "isMeasurable(" + OBJECT + OBJECT + ")Z"));
    method.visitJumpInsn(IFNE, measure);
    method.visitLabel(unmeasured);
    method.visitFrame(F_APPEND, 1, new Object[] {INTEGER}, 0, null);
    method.visitInsn(ICONST_0);
    returnSigned(method, verdict);
    method.visitLabel(measure);
    method.visitFrame(F_SAME, 0, null, 0, null);
    method.instructions.add(loadAll(method));
    method.visitMethodInsn(INVOKESTATIC, owner, helper.name, helper.desc, false);
    returnSigned(method, verdict);
    method.visitLabel(failed);
    method.visitFrame(F_SAME1, 0, null, 1, new Object[] {FAILURE});
    method.visitInsn(POP);
    method.visitJumpInsn(GOTO, unmeasured);
    return method;
  }

  private static void returnSigned(MethodNode method, int verdict) {
    method.visitVarInsn(ILOAD, verdict);
    method.instructions.add(call(HOOKS + "signed(IZ)I"));
    method.visitInsn(IRETURN);
  }
}
