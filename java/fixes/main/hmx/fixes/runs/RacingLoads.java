package hmx.fixes.runs;

import hmx.weave.At;
import hmx.weave.Fix;
import hmx.weave.Rewrite;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Two of the master's threads instrument a large class at once, and both fail. */
@Fix(id = "racing-loads", hosts = "1.0.6")
@At.Rewritten(in = "InstrumentingClassLoader#loadClass(String)")
final class RacingLoads implements Rewrite {
  @Override
  public boolean apply(ClassNode type, MethodNode method) {
    method.access |= ACC_SYNCHRONIZED;
    return true;
  }
}
