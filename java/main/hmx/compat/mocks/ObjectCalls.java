package hmx.compat.mocks;

import static hmx.patch.Rewrites.addMethod;
import static hmx.patch.Rewrites.call;
import static hmx.patch.Rewrites.code;
import static hmx.patch.Rewrites.inMethod;

import hmx.patch.Rewrite;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Sends the project's calls of {@code Object}'s methods to {@link Overrides}. */
final class ObjectCalls {
  private static final String SUFFIX = "Of";

  /** Among a redirection's strings: the owner, the name, the descriptor and the mock's method. */
  private static final int MOCK_METHOD = 3;

  private ObjectCalls() {}

  /** For the host's table of redirections. */
  static Rewrite rename() {
    return inMethod("", ObjectCalls::renameIn);
  }

  /** For its mock of {@code System}, since the project's loaders can reach only the host. */
  static Rewrite addMocks() {
    return addMock("hashCode", "I").and(addMock("toString", "Ljava/lang/String;"));
  }

  private static boolean renameIn(MethodNode method) {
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
        strings.get(i + MOCK_METHOD).cst = name + SUFFIX;
        found = true;
      }
    }
    return found;
  }

  private static Rewrite addMock(String name, String result) {
    String method = name + SUFFIX + "(Ljava/lang/Object;)" + result;
    return addMethod(
            method,
            type ->
                code(
                    new VarInsnNode(Opcodes.ALOAD, 0),
                    call("hmx/compat/mocks/Overrides." + method)))
        .and(inMethod(method, each -> (each.access |= Opcodes.ACC_STATIC) != 0));
  }
}
