package hmx.probes.compare;

import hmx.probes.guard.Guards;
import java.lang.reflect.Array;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Stops the project's calls of {@code Unsafe} on memory that is not theirs, which kill the JVM. */
final class Addresses implements Opcodes {
  private static final String ACCESS =
      "(get|put|compareAndSwap|getAndAdd|getAndSet)\\w+|(copy|set|free|reallocate)Memory";
  private static final boolean IS_WIDE = !"32".equals(System.getProperty("sun.arch.data.model"));

  /** A 64-bit system hands out addresses between these, and a test's numbers are seldom there. */
  private static final long LOWEST = IS_WIDE ? 1L << 32 : 1L << 16;

  private static final long HIGHEST = 1L << 48;
  private static final int LARGEST_HEADER = 24;
  private static final int SMALLEST_HEADER = 8;
  private static final int LARGEST_OBJECT = 1 << 16;

  private Addresses() {}

  /** The checks to run before the call. Most calls need none. */
  static InsnList checksFor(MethodInsnNode call, MethodNode method) {
    InsnList code = new InsnList();
    if (!call.owner.equals("sun/misc/Unsafe") || !call.name.matches(ACCESS)) {
      return code;
    }
    Type[] types = Type.getArgumentTypes(call.desc);
    int[] slots = new int[types.length];
    for (int i = types.length - 1; i >= 0; i--) {
      slots[i] = method.maxLocals + 2 * i;
      code.add(new VarInsnNode(types[i].getOpcode(ISTORE), slots[i]));
    }
    int width = types.length > 0 && types[0].getSort() == Type.OBJECT ? 2 : 1;
    int places = call.name.equals("copyMemory") ? 2 : 1;
    boolean hasLength = call.name.matches("(copy|set)Memory");
    for (int end = width; end <= places * width && end <= types.length; end += width) {
      if (types[end - 1].getSort() == Type.LONG) {
        code.add(width == 2 ? new VarInsnNode(ALOAD, slots[end - 2]) : new InsnNode(ACONST_NULL));
        code.add(new VarInsnNode(LLOAD, slots[end - 1]));
        code.add(
            hasLength
                ? new VarInsnNode(LLOAD, slots[places * width])
                : new LdcInsnNode(call.name.endsWith("Memory") ? 0L : 1L));
        code.add(Operands.call("memory", "(Ljava/lang/Object;JJ)V"));
      }
    }
    for (int i = 0; i < types.length; i++) {
      code.add(new VarInsnNode(types[i].getOpcode(ILOAD), slots[i]));
    }
    return code;
  }

  /** Without a base, the offset is an address. */
  static void check(Object base, long offset, long length) {
    boolean isSound;
    if (base == null) {
      isSound = (offset >= LOWEST && offset < HIGHEST) || (offset == 0 && length <= 0);
    } else {
      isSound = offset >= SMALLEST_HEADER && offset <= sizeOf(base) - Math.max(0, length);
    }
    if (!isSound) {
      throw Guards.trip();
    }
  }

  /** At most this many bytes. */
  private static long sizeOf(Object object) {
    Class<?> element = object.getClass().getComponentType();
    if (element == null) {
      return LARGEST_OBJECT;
    }
    int shift = element == byte.class || element == boolean.class ? 0 : 3;
    shift = element == char.class || element == short.class ? 1 : shift;
    shift = element == int.class || element == float.class ? 2 : shift;
    return LARGEST_HEADER + ((long) Array.getLength(object) << shift);
  }
}
