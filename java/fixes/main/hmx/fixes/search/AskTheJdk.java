package hmx.fixes.search;

import static hmx.weave.Code.hook;
import static hmx.weave.Code.loadAll;

import hmx.weave.At;
import hmx.weave.Fix;
import hmx.weave.Rewrite;
import java.util.Arrays;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Each helper is named for the JDK's method that it stands in for, after a prefix. */
@Fix.PartOf(TrueVerdicts.class)
@At.Rewritten(
    in = {
      "StringHelper#StringEquals|StringEqualsIgnoreCase|StringStartsWith|StringEndsWith"
          + "|StringRegionMatches",
      "ContainerHelper#collectionIsEmpty|collectionContains|collectionContainsAll|mapIsEmpty"
          + "|mapContainsKey|mapContainsValue"
    },
    expect = 6)
final class AskTheJdk implements Rewrite {
  private static final String FAILURE = "java/lang/RuntimeException";

  @Override
  public boolean apply(ClassNode type, MethodNode helper) {
    String name = helper.name.replaceFirst("String|collection|map", "");
    return type.methods.add(
        wrap(type.name, helper, Character.toLowerCase(name.charAt(0)) + name.substring(1)));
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
    method.instructions.add(hook(TrueVerdicts.class, "isMeasurable"));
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
    method.instructions.add(hook(TrueVerdicts.class, "signed"));
    method.visitInsn(IRETURN);
  }
}
