package hmx.fixes.search;

import static hmx.weave.Code.code;
import static hmx.weave.Code.hook;

import hmx.weave.At;
import hmx.weave.Fix;
import hmx.weave.Member;
import hmx.weave.Rewrite;
import java.lang.reflect.Method;
import java.util.List;
import org.evosuite.testcase.execution.CodeUnderTestException;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A call on an object of another class passes for an {@code IllegalArgumentException} of the
 * method, and the test is dropped later.
 */
@Fix(id = "wrong-receivers")
public final class WrongReceivers {
  private WrongReceivers() {}

  /** The value that a call was chosen for may have given way to one of another class. */
  public static void checkReceiver(Method method, Object receiver) throws CodeUnderTestException {
    if (receiver != null && !method.getDeclaringClass().isInstance(receiver)) {
      throw new CodeUnderTestException(new ClassCastException(receiver.getClass().getName()));
    }
  }

  /** The call stays where it is, since some methods look at their caller. */
  @At.Rewritten(in = "statements.MethodStatement$1#execute")
  static final class CheckFirst implements Rewrite {
    @Override
    public boolean apply(ClassNode type, MethodNode method) {
      List<MethodInsnNode> calls = new Member("Method#invoke").callsIn(method);
      for (MethodInsnNode call : calls) {
        InsnList check = code(new InsnNode(DUP_X2), new InsnNode(POP), new InsnNode(DUP2_X1));
        check.add(hook(WrongReceivers.class, "checkReceiver"));
        method.instructions.insertBefore(call, check);
      }
      return calls.size() == 1;
    }
  }
}
