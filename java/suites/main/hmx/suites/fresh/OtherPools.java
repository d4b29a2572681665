package hmx.suites.fresh;

import static hmx.weave.Code.beforeReturns;
import static hmx.weave.Code.code;
import static hmx.weave.Code.hook;
import static hmx.weave.Code.load;
import static hmx.weave.Code.replaceBody;
import static hmx.weave.Code.virtual;

import java.util.concurrent.ThreadPoolExecutor;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Has a pool treat the project's threads as on the JDKs on the other side of 19. EvoSuite's mock of
 * {@code start} keeps them from running, and later pools do not call that method.
 */
public final class OtherPools {
  private OtherPools() {}

  /** Of these two, one has an effect. */
  static void addTo(Changes changes) {
    changes.add(
        "org.evosuite.runtime.mock.java.lang.MockThread#isSutRelated",
        each -> beforeReturns(each, () -> code(hook(OtherPools.class, "mayStart"))));
    MethodInsnNode start = virtual("java/lang/Thread", "start", "()V");
    changes.add(
        "jdk.internal.vm.SharedThreadContainer#start(Thread)",
        each -> replaceBody(each, code(load(1), start)));
  }

  /** The frames above the pool's are this one and two of the mock's. */
  public static boolean mayStart(boolean byTheMock) {
    return byTheMock
        || new Throwable()
            .getStackTrace()[3]
            .getClassName()
            .equals(ThreadPoolExecutor.class.getName());
  }
}
