package subjects.probes;

import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import org.evosuite.TestGenerationContext;
import org.evosuite.assertion.Inspector;
import org.evosuite.runtime.sandbox.Sandbox;

/** Starts a test while the thread of one that timed out is still inspecting a call's result. */
public final class StragglerProbe {
  private final Semaphore entered = new Semaphore(0);
  private final Semaphore released = new Semaphore(0);

  private StragglerProbe() {}

  public int getSlowly() {
    entered.release();
    released.acquireUninterruptibly();
    return 7;
  }

  public static void main(String[] arguments) throws Exception {
    StragglerProbe result = new StragglerProbe();
    Inspector inspector =
        new Inspector(StragglerProbe.class, StragglerProbe.class.getMethod("getSlowly"));
    FutureTask<Object> inspection = new FutureTask<>(() -> inspector.getValue(result));
    // As in a search, this is set up before the sandbox is.
    TestGenerationContext.getInstance();
    Sandbox.initializeSecurityManagerForSUT();
    Thread straggler = new Thread(inspection, "TEST_EXECUTION_THREAD_0");
    straggler.setDaemon(true);
    straggler.start();
    result.entered.acquire();

    Sandbox.goingToExecuteSUTCode();
    result.released.release();
    System.out.println("inspected " + inspection.get());
    System.out.println("in a test " + Sandbox.isOnAndExecutingSUTCode());
  }
}
