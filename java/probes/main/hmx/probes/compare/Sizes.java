package hmx.probes.compare;

import hmx.probes.guard.Guards;
import hmx.shim.Search;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Keeps tests that ask for gigabytes out of the search, and so out of the suite. Any four letters
 * that the code reads as a length would do that.
 */
public final class Sizes {
  private static final int MOST_ELEMENTS = 25_000_000;

  /** The JDK's calls whose last argument is the length of an array that they make. */
  private static final Pattern SIZED =
      Pattern.compile(
          "java/nio/\\w+Buffer[.]allocate\\w*[(]I[)].*"
              + "|java/util/Arrays[.]copyOf[(].*I[)].*"
              + "|java/lang/reflect/Array[.]newInstance[(].*;I[)].*"
              + "|java/(lang|util|io)/(String(Builder|Buffer|Writer)|Array(List|Deque)|Vector"
              + "|PriorityQueue|\\w*Hash\\w+|\\w+Array(OutputStream|Writer)|Buffered\\w+)"
              + "[.]<init>[(].*I[)]V"
              + "|java/.*[.]ensureCapacity[(]I[)]V");

  private Sizes() {}

  /** Whether the instruction takes a length from the stack that is not the code's own constant. */
  static boolean takesLength(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    boolean allocates = opcode == Opcodes.NEWARRAY || opcode == Opcodes.ANEWARRAY;
    if (instruction instanceof MethodInsnNode) {
      MethodInsnNode call = (MethodInsnNode) instruction;
      allocates =
          call.desc.contains("I)")
              && SIZED.matcher(call.owner + "." + call.name + call.desc).matches();
    }
    return allocates && !isConstant(instruction.getPrevious().getOpcode());
  }

  static void check(int length) {
    if (length > MOST_ELEMENTS
        && Search.phase() == Search.Phase.SEARCHING
        && !Guards.isInitializing()) {
      throw Guards.trip();
    }
  }

  private static boolean isConstant(int opcode) {
    return opcode >= Opcodes.ICONST_M1 && opcode <= Opcodes.LDC;
  }
}
