package hmx.probes.observe;

import hmx.probes.objects.TargetCode;
import java.util.BitSet;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Makes a goal of getting past each line. A call that dies of a null has no branch to come near to,
 * and would otherwise get no effort.
 */
final class Obstacles {
  /** Such a goal counts as a line past the last that a class file can have. */
  private static final int BEYOND = 1 << 16;

  private final Distances distances;
  private final BitSet meantToThrow = new BitSet();
  private int last = -1;

  Obstacles(Distances distances) {
    this.distances = distances;
    TargetCode.read().forEach(type -> type.methods.forEach(this::findThrows));
  }

  void line(int line) {
    end(false);
    last = line;
  }

  /** The call or the line has ended. */
  void end(boolean threw) {
    if (last >= 0 && !meantToThrow.get(last)) {
      distances.note(BEYOND + last, Distances.LINE, threw ? 1 : 0);
    }
    forget();
  }

  void forget() {
    last = -1;
  }

  private void findThrows(MethodNode method) {
    int line = 0;
    for (AbstractInsnNode each : method.instructions) {
      if (each instanceof LineNumberNode) {
        line = ((LineNumberNode) each).line;
      } else if (each.getOpcode() == Opcodes.ATHROW) {
        meantToThrow.set(line);
      }
    }
  }
}
