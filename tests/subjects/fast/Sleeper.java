package subjects.fast;

import java.util.concurrent.Semaphore;

/** Outstays any time limit on some inputs, and then goes on to code of its own. */
public class Sleeper {
  public static int nap(int hours) {
    if (hours % 3 != 0) {
      try {
        // EvoSuite would cut Thread.sleep short.
        new Semaphore(0).acquire();
      } catch (InterruptedException e) {
        return hours > 100 ? 2 : 1;
      }
    }
    return hours < -20 ? -1 : 0;
  }
}
