package hmx.fixes.search;

import hmx.weave.At;
import hmx.weave.Fix;
import java.util.Collection;
import java.util.Map;
import org.evosuite.setup.TestCluster;
import org.evosuite.shaded.org.objectweb.asm.tree.AbstractInsnNode;
import org.evosuite.shaded.org.objectweb.asm.tree.MethodInsnNode;
import org.evosuite.shaded.org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.Opcodes;

/**
 * During the search a stored result of {@code equals} is a distance, so it is always true. The
 * stand-ins for comparisons of strings, collections and maps give other results than the JDK.
 *
 * <p>A distance is positive for true.
 */
@Fix(id = "true-verdicts")
public final class TrueVerdicts {
  private static final String HIDDEN = "super ";

  /** The JDK's collections, less the views that may lead into one of the project's. */
  private static final ClassValue<Boolean> IS_PLAIN =
      new ClassValue<Boolean>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return type.getName().matches("java\\.util\\.(?!Abstract|Collections).*");
        }
      };

  private TrueVerdicts() {}

  public static int signed(int distance, boolean verdict) {
    return verdict ? Math.max(1, distance) : Math.min(-1, distance);
  }

  /** The host subtracts them as reals, to which large neighbours are equal. */
  @At.Return(in = "BooleanHelper#longSub")
  public static int ofLongs(int distance, long left, long right) {
    return left == right ? 0 : signed(distance, left > right);
  }

  /** Whether the host finds a distance without running code that Java would not run. */
  public static boolean isMeasurable(Object subject, Object other) {
    if (subject instanceof String) {
      return other == null || other instanceof String;
    }
    boolean isValue = other == null || other instanceof String || other instanceof Number;
    boolean isContainer = other instanceof Collection || other instanceof Map;
    if (IS_PLAIN.get(subject.getClass())
        && (isValue || (isContainer && IS_PLAIN.get(other.getClass())))) {
      return true;
    }
    if (other != null && !isContainer) {
      // As the host would have.
      TestCluster.getInstance().addCastClassForContainer(other.getClass());
    }
    return false;
  }

  /** In place of {@code super.contains}, the helper would call the override again. */
  @At.Entry(in = "ContainerTransformation#transformMethod")
  public static void hideSuperCalls(MethodNode method) {
    for (AbstractInsnNode each : method.instructions.toArray()) {
      if (each.getOpcode() == Opcodes.INVOKESPECIAL) {
        ((MethodInsnNode) each).owner = HIDDEN + ((MethodInsnNode) each).owner;
      }
    }
  }

  @At.Return(in = "ContainerTransformation#transformMethod")
  public static void showSuperCalls(MethodNode method) {
    for (AbstractInsnNode each : method.instructions.toArray()) {
      if (each.getOpcode() == Opcodes.INVOKESPECIAL) {
        ((MethodInsnNode) each).owner = ((MethodInsnNode) each).owner.substring(HIDDEN.length());
      }
    }
  }
}
