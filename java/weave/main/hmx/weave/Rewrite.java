package hmx.weave;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A change that no other {@link At shape} can make. It must leave the frames valid. It runs inside
 * a class load, so it is a class apart from the hooks, whose verification would load the host.
 */
public interface Rewrite extends Opcodes {
  /** Returns whether it found its target. The method is null if only a class was named. */
  boolean apply(ClassNode type, MethodNode method);
}
