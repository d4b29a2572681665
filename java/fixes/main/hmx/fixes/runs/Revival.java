package hmx.fixes.runs;

import ch.qos.logback.classic.Level;
import hmx.agent.Children;
import hmx.agent.Console;
import hmx.agent.Options;
import hmx.weave.At;
import hmx.weave.Fix;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.evosuite.Properties;

/**
 * A call that crashes the client's JVM costs the whole suite. Only with the {@code extended}
 * preset.
 *
 * <p>Gives a class another client when one dies in a call, with the budget that is left.
 */
@Fix(id = "revival")
public final class Revival {
  private static final int MOST_DEATHS = 8;

  /** That of the class in hand, or null. */
  private static volatile Revival current;

  private final JournalFiles journal;
  private int deaths;
  private long searchedNanos;
  private volatile long searchingSince;

  /** Not null while another client is due. It keeps the host's account of the loss quiet. */
  private volatile Hush hush;

  private Revival(JournalFiles journal) {
    this.journal = journal;
  }

  /** Runs before each class. Only a lone client of the extended preset keeps a journal. */
  static void begin() {
    current = null;
    if (Options.isExtended() && !Properties.CLIENT_ON_THREAD && isAlone()) {
      try {
        current = new Revival(JournalFiles.createIn(Children.sharedFolder()));
      } catch (IOException e) {
        Console.warn("a crash would lose this search, since the temp folder fails: " + e);
      }
    }
  }

  /** The options for the next client. */
  static List<String> options(List<String> given) {
    Revival revival = current;
    if (revival == null) {
      return given;
    }
    List<String> options = new ArrayList<>(given);
    options.add(revival.journal.flag());
    if (revival.deaths > 0 && Properties.STOPPING_CONDITION.name().equals("MAXTIME")) {
      long left = Properties.SEARCH_BUDGET - revival.searchedNanos / 1_000_000_000;
      options.add("-Dsearch_budget=" + Math.max(1, left));
    }
    return options;
  }

  static void noteSearching(boolean isSearching) {
    Revival revival = current;
    if (revival != null && isSearching != (revival.searchingSince != 0)) {
      long now = System.nanoTime();
      revival.searchedNanos += isSearching ? 0 : now - revival.searchingSince;
      revival.searchingSince = isSearching ? now : 0;
    }
  }

  /** Runs when the master has lost its connection to the client. */
  @At.Entry(in = "ExternalProcessHandler|utils.ExternalProcessGroupHandler#didClientJVMCrash")
  public static void noteLoss() throws IOException {
    Revival revival = current;
    if (revival == null || isDue() || Attempts.hasResult() || Children.isShuttingDown()) {
      return;
    }
    noteSearching(false);
    String call = revival.journal.blameLastCall();
    if (call != null && ++revival.deaths > MOST_DEATHS) {
      Attempts.noteFailure(
          String.format(
              "no suite for %s: its JVM died %d times, last in %s. If memory ran out, lower -mem"
                  + " to what the machine has.",
              Properties.TARGET_CLASS, revival.deaths, call));
    } else if (call != null) {
      revival.hush = Hush.where((level, text) -> level.isGreaterOrEqual(Level.WARN));
      Console.warn(
          "the client's JVM died in "
              + call
              + ". Another goes on from its tests, without that call.");
    }
  }

  /** Whether the client that just ended is to be followed by another. */
  @At.SkipIf(in = "SearchStatistics#writeStatistics")
  public static boolean isDue() {
    Revival revival = current;
    return revival != null && revival.hush != null;
  }

  static boolean takeTurn() {
    boolean isDue = isDue();
    if (isDue) {
      current.hush.end();
      current.hush = null;
    }
    return isDue;
  }

  private static boolean isAlone() {
    try {
      return Properties.getIntegerValue("num_parallel_clients") <= 1;
    } catch (Properties.NoSuchParameterException | IllegalAccessException e) {
      // 1.0.6 has no others.
      return true;
    }
  }
}
