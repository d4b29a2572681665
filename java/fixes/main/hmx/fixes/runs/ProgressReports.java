package hmx.fixes.runs;

import hmx.weave.At;
import hmx.weave.Fix;
import java.util.concurrent.BlockingQueue;
import org.evosuite.ga.Chromosome;

/** A search can log "Cannot inform master", and wait three seconds at its end. */
@Fix(id = "progress-reports", hosts = "releases")
public final class ProgressReports {
  private ProgressReports() {}

  /** Another thread sends it to the master, while the search goes on changing the original. */
  @At.Call(in = "StatisticsListener", to = "BlockingQueue#offer", expect = 4)
  public static boolean offerCopy(BlockingQueue<Object> queue, Object best) {
    return queue.offer(((Chromosome) best).clone());
  }

  /** The thread sends all that waits, but would then wait for more until the time is up. */
  @At.Call(in = "StatisticsListener", to = "Thread#join")
  public static void awaitSender(Thread sender, long millis) throws InterruptedException {
    sender.interrupt();
    sender.join(millis);
  }
}
