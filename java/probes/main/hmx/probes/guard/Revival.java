package hmx.probes.guard;

import ch.qos.logback.classic.Level;
import hmx.agent.Children;
import hmx.agent.Console;
import hmx.agent.Options;
import hmx.fixes.runs.Attempts;
import hmx.fixes.runs.Hush;
import hmx.weave.At;
import hmx.weave.Fix;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.evosuite.Properties;

/**
 * A call that crashes the client's JVM costs the whole suite.
 *
 * <p>Gives a class another client when one dies in a call, with the budget that is left. The master
 * may load these places before it has read its options, so the hooks ask for the preset.
 */
@Fix(id = "revival")
public final class Revival {
  private static final String GENERATE = "TestGeneration#generateTests";
  private static final int MOST_DEATHS = 8;

  /** That of the class in hand, or null. */
  private static volatile Revival current;

  private final JournalFiles journal;
  private final long budget = Properties.SEARCH_BUDGET;
  private int deaths;
  private long searchedNanos;
  private volatile long searchingSince;

  /** Not null while another client is due. It keeps the host's account of the loss quiet. */
  private volatile Hush hush;

  private Revival(JournalFiles journal) {
    this.journal = journal;
  }

  /** Filters a client's options. Only a lone client of the extended preset keeps a journal. */
  @At.Argument(in = GENERATE)
  public static List<String> withJournal(@At.Arg(2) List<String> given) {
    if (current != null && given.contains(current.journal.flag())) {
      return given;
    }
    current = null;
    List<String> options = new ArrayList<>(given);
    if (Options.isExtended() && !Properties.CLIENT_ON_THREAD && isAlone()) {
      try {
        current = new Revival(JournalFiles.createIn(Children.sharedFolder()));
        options.add(current.journal.flag());
      } catch (IOException e) {
        Console.warn("a crash would lose this search, since the temp folder fails: " + e);
      }
    }
    return options;
  }

  /** Filters a client's results, and gives those of the next if one is due. */
  @At.Return(in = GENERATE)
  public static List<?> orOfNext(
      List<?> results, Properties.Strategy strategy, String target, List<String> given)
      throws ReflectiveOperationException {
    if (!isDue()) {
      return results;
    }
    current.hush.end();
    current.hush = null;
    List<String> options = new ArrayList<>(given);
    if (Properties.STOPPING_CONDITION.name().equals("MAXTIME")) {
      options.add(
          "-Dsearch_budget=" + Math.max(1, current.budget - current.searchedNanos / 1_000_000_000));
    }
    return Attempts.generate(strategy, target, options);
  }

  @At.Entry(in = "MasterNodeImpl#evosuite_informChangeOfStateInClient")
  public static void noteState(String client, Enum<?> state) {
    if (current != null) {
      current.noteSearching(state.name().equals("SEARCH"));
    }
  }

  /** Runs when the master has lost its connection to the client. */
  @At.Entry(in = "ExternalProcessHandler|utils.ExternalProcessGroupHandler#didClientJVMCrash")
  public static void noteLoss() throws IOException {
    Revival revival = current;
    if (revival == null || isDue() || Attempts.hasResult() || Children.isShuttingDown()) {
      return;
    }
    revival.noteSearching(false);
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

  private void noteSearching(boolean isSearching) {
    if (isSearching != (searchingSince != 0)) {
      long now = System.nanoTime();
      searchedNanos += isSearching ? 0 : now - searchingSince;
      searchingSince = isSearching ? now : 0;
    }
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
