package hmx.probes.compare;

import static hmx.weave.Code.staticCall;

import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Shows {@link Recorder} two of the operands on the stack, and leaves them all as they were. */
final class Operands implements Opcodes {
  private static final String OBJECT = "Ljava/lang/Object;";

  private final List<Type> types;
  private final int[] locals;
  private final InsnList code = new InsnList();

  /** The JVM words a null receiver's exception by where it came from, so it stays on the stack. */
  private final int staying;

  Operands(MethodNode method, List<Type> types, boolean firstStays) {
    this.types = types;
    staying = firstStays ? 1 : 0;
    locals = new int[types.size()];
    int free = method.maxLocals;
    for (int i = 0; i < locals.length; i++) {
      locals[i] = free;
      free += types.get(i).getSize();
    }
  }

  static MethodInsnNode call(String name, String descriptor) {
    return staticCall(Type.getInternalName(Recorder.class), name, descriptor);
  }

  /** {@code constant} is the other side, if the hook has no operand for it. */
  InsnList record(WatchedCall hook, Object constant, int site) {
    for (int i = locals.length - 1; i >= 0; i--) {
      if (i < staying) {
        code.add(new InsnNode(DUP));
      }
      code.add(new VarInsnNode(types.get(i).getOpcode(ISTORE), locals[i]));
    }
    Type subject = hook.subject == WatchedCall.NONE ? null : types.get(hook.subject);
    Type other = hook.other == WatchedCall.NONE ? typeOf(constant) : types.get(hook.other);
    boolean numbers =
        hook.kind == Kind.EQUAL && isPrimitive(subject) && widened(subject) == widened(other);
    if (subject == null) {
      code.add(new InsnNode(ACONST_NULL));
    } else {
      load(hook.subject);
      convert(subject, numbers);
    }
    if (hook.other == WatchedCall.NONE) {
      code.add(new LdcInsnNode(constant));
    } else {
      load(hook.other);
    }
    convert(other, numbers);
    if (!numbers) {
      code.add(new LdcInsnNode(hook.kind.ordinal()));
    }
    code.add(new LdcInsnNode(site));
    if (numbers) {
      String each = widened(subject).getDescriptor();
      code.add(call(each.equals("I") ? "ints" : "wide", "(" + each + each + "I)V"));
    } else {
      code.add(call("objects", "(" + OBJECT + OBJECT + "II)V"));
    }
    for (int i = staying; i < locals.length; i++) {
      load(i);
    }
    return code;
  }

  private void load(int operand) {
    code.add(new VarInsnNode(types.get(operand).getOpcode(ILOAD), locals[operand]));
  }

  private void convert(Type type, boolean numbers) {
    if (type.getSort() == Type.FLOAT) {
      code.add(new InsnNode(F2D));
    }
    if (!numbers && isPrimitive(type)) {
      code.add(call("box", "(" + widened(type).getDescriptor() + ")" + OBJECT));
    }
  }

  private static Type typeOf(Object constant) {
    return constant instanceof Integer ? Type.INT_TYPE : Type.getType(OBJECT);
  }

  private static boolean isPrimitive(Type type) {
    return type != null && type.getSort() < Type.ARRAY;
  }

  private static Type widened(Type type) {
    if (type.getSort() <= Type.INT) {
      return Type.INT_TYPE;
    }
    return type.getSort() == Type.FLOAT ? Type.DOUBLE_TYPE : type;
  }
}
