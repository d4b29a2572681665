package hmx.suites.fresh;

import static hmx.weave.Code.beforeReturns;
import static hmx.weave.Code.code;

import java.util.concurrent.locks.LockSupport;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;

/** Another JDK or build tool has other threads, and gives them other ids. */
final class OtherThreads implements Opcodes {
  private static final long SHIFT = 1000;
  private static final int LOW_IDS = 32;

  private OtherThreads() {}

  static void addTo(Changes changes) {
    changes.add(
        "java.lang.Thread#getId|threadId",
        each -> beforeReturns(each, () -> code(new LdcInsnNode(SHIFT), new InsnNode(LADD))));
    // An id that no thread has here may be taken there.
    for (int id = 2; id <= LOW_IDS; id++) {
      new Bystander(id).start();
    }
  }

  private static final class Bystander extends Thread {
    private final long id;

    Bystander(long id) {
      super("bystander");
      this.id = id;
      setDaemon(true);
    }

    @Override
    public long getId() {
      return id;
    }

    @Override
    public void run() {
      while (!isInterrupted()) {
        LockSupport.park();
      }
    }
  }
}
