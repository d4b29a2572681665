package hmx.shim.options;

import hmx.weave.At;
import hmx.weave.Seam;
import org.evosuite.Properties.Parameter;
import org.evosuite.rmi.ClientServices;

/**
 * The master's view of HMX's counters. They pose as options, because those are the only names that
 * {@code output_variables} accepts besides EvoSuite's own.
 */
@Seam(id = "counters")
public final class Counters {
  static final String STARTUP = "hmx_startup_seconds";
  static final String SEARCH = "hmx_search_seconds";
  static final String MINIMIZATION = "hmx_minimization_seconds";
  static final String ASSERTIONS = "hmx_assertion_seconds";
  static final String CHECK = "hmx_check_seconds";
  static final String PEAK = "hmx_peak_megabytes";

  /** EvoSuite leaves this group out of the file that {@code -setup} writes. */
  private static final String GROUP = "Runtime";

  private static final String OUTPUT = "For output_variables: ";
  private static final String OPERATORS = "hmx_operators";

  @Parameter(key = "hmx_crossovers", group = GROUP, description = OUTPUT + "HMX's crossovers")
  public static long crossovers;

  @Parameter(key = "hmx_values_changed", group = GROUP, description = OUTPUT + "values changed")
  public static long valuesChanged;

  @Parameter(key = "hmx_skipped", group = GROUP, description = OUTPUT + "pairs too large to cross")
  public static long skipped;

  @Parameter(key = "hmx_failures", group = GROUP, description = OUTPUT + "failed crossovers")
  public static long failures;

  @Parameter(key = "hmx_time_share", group = GROUP, description = OUTPUT + "share of search time")
  public static double timeShare;

  @Parameter(key = OPERATORS, group = GROUP, description = OUTPUT + "uses of each operator")
  public static String operators = new Tally().operators();

  @Parameter(key = STARTUP, group = GROUP, description = OUTPUT + "seconds of start-up")
  public static double startupSeconds;

  @Parameter(key = SEARCH, group = GROUP, description = OUTPUT + "seconds of search")
  public static double searchSeconds;

  @Parameter(key = MINIMIZATION, group = GROUP, description = OUTPUT + "seconds of minimization")
  public static double minimizationSeconds;

  @Parameter(key = ASSERTIONS, group = GROUP, description = OUTPUT + "seconds of adding assertions")
  public static double assertionSeconds;

  @Parameter(key = CHECK, group = GROUP, description = OUTPUT + "seconds of the JUnit check")
  public static double checkSeconds;

  @Parameter(key = PEAK, group = GROUP, description = OUTPUT + "the client's peak memory")
  public static double peakMegabytes;

  private static Tally total = new Tally();

  private Counters() {}

  /** From a client to the master. */
  public static void send(Tally tally) {
    ClientServices.getInstance().getClientNode().updateProperty(OPERATORS, tally);
  }

  /** Filters what clients set in the master. Parallel clients each send a tally, and they add. */
  @At.Argument(in = "Properties#setValue(String, Object)")
  public static synchronized Object receive(String key, Object value) {
    if (!(value instanceof Tally)) {
      return value;
    }
    total.add((Tally) value);
    publish();
    return operators;
  }

  /** Runs in the master after each class. */
  @At.Entry(
      in = "SearchStatistics#clearInstance",
      expect = {1, 2})
  public static synchronized void reset() {
    total = new Tally();
    startupSeconds = 0;
    searchSeconds = 0;
    minimizationSeconds = 0;
    assertionSeconds = 0;
    checkSeconds = 0;
    peakMegabytes = 0;
    publish();
  }

  private static void publish() {
    crossovers = total.crossovers;
    valuesChanged = total.valuesChanged;
    skipped = total.skipped;
    failures = total.failures;
    timeShare = total.timeShare();
    operators = total.operators();
  }
}
