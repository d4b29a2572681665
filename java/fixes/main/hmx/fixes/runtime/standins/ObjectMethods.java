package hmx.fixes.runtime.standins;

import hmx.weave.At;
import hmx.weave.Fix;
import hmx.weave.Rewrite;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Where the project calls {@code toString} or {@code hashCode} on an {@code Object} or a type
 * variable, the object's own method is ignored. So 7 prints as {@code
 * java.lang.Integer@0000000001}, and equal keys hash apart.
 */
@Fix(id = "object-methods", when = Corrections.Given.class, inSuites = true)
public final class ObjectMethods {
  private static final ClassValue<Boolean> HAS_HASH = overriding("hashCode");
  private static final ClassValue<Boolean> HAS_TEXT = overriding("toString");

  private ObjectMethods() {}

  /** It goes into the host, since the project's loaders can reach nothing else. */
  @At.Added(in = "runtime.System#hashCodeOf")
  public static int hashCodeOf(Object object) {
    return has(HAS_HASH, object)
        ? object.hashCode()
        : org.evosuite.runtime.System.identityHashCode(object);
  }

  @At.Added(in = "runtime.System#toStringOf")
  public static String toStringOf(Object object) {
    if (has(HAS_TEXT, object)) {
      return object.toString();
    }
    RealCalls.noteStandIn(object);
    return org.evosuite.runtime.System.toString(object);
  }

  private static boolean has(ClassValue<Boolean> ownMethod, Object object) {
    boolean has = ownMethod.get(Objects.requireNonNull(object).getClass());
    if (has) {
      RealCalls.note();
    }
    return has;
  }

  private static ClassValue<Boolean> overriding(String name) {
    return new ClassValue<Boolean>() {
      @Override
      protected Boolean computeValue(Class<?> type) {
        try {
          Class<?> owner = type.getMethod(name).getDeclaringClass();
          boolean byIdentity =
              owner == Object.class
                  || RealCalls.isMock(owner)
                  || (owner == Enum.class && name.equals("hashCode"));
          return !byIdentity;
        } catch (NoSuchMethodException | LinkageError e) {
          // Some other method names a missing class. The real call is never untrue.
          return true;
        }
      }
    };
  }

  /** Has the host's table of redirections lead to those two. */
  @At.Rewritten(in = "MethodCallReplacementCache#*")
  static final class Redirect implements Rewrite {
    @Override
    public boolean apply(ClassNode type, MethodNode method) {
      List<LdcInsnNode> strings = new ArrayList<>();
      for (AbstractInsnNode each : method.instructions) {
        if (each instanceof LdcInsnNode && ((LdcInsnNode) each).cst instanceof String) {
          strings.add((LdcInsnNode) each);
        }
      }
      boolean found = false;
      for (int i = 0; i + MOCK_METHOD < strings.size(); i++) {
        String name = (String) strings.get(i + 1).cst;
        if (strings.get(i).cst.equals("java/lang/Object") && name.matches("hashCode|toString")) {
          strings.get(i + MOCK_METHOD).cst = name + "Of";
          found = true;
        }
      }
      return found;
    }

    /** Among a redirection's strings: the owner, the name, the descriptor and the mock's method. */
    private static final int MOCK_METHOD = 3;
  }
}
