package subjects.truth;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** Under EvoSuite's mocks, its task runs from JDK 19 on. */
public class Pools {
  private static final boolean HAS_RUN = tryTask();

  private Pools() {}

  public static boolean hasRun() {
    return HAS_RUN;
  }

  public static String name() {
    return "steady";
  }

  private static boolean tryTask() {
    CountDownLatch done = new CountDownLatch(1);
    ExecutorService pool = Executors.newSingleThreadExecutor(task -> new Thread(task));
    pool.execute(done::countDown);
    pool.shutdown();
    try {
      return done.await(300, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      return false;
    }
  }
}
