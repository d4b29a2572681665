package hmx.compat.runs;

import java.util.concurrent.BlockingQueue;
import org.evosuite.ga.Chromosome;
import org.slf4j.Logger;

/** What a client tells of its progress. */
public final class Progress {
  /**
   * A search ends in the second after its budget, and then with its generation and any time-out.
   */
  private static final String SLIGHT_OVERRUN = "Phase \\w+ lasted too long, \\d seconds.*";

  private Progress() {}

  /** Another thread sends it to the master, while the search goes on changing the original. */
  public static boolean offerCopy(BlockingQueue<Object> queue, Object best) {
    return queue.offer(((Chromosome) best).clone());
  }

  /** The thread sends all that waits, but would then wait for more until the time is up. */
  public static void awaitSender(Thread sender, long millis) throws InterruptedException {
    sender.interrupt();
    sender.join(millis);
  }

  public static void warn(Logger logger, String message) {
    if (!message.matches(SLIGHT_OVERRUN)) {
      logger.warn(message);
    }
  }
}
