package hmx.fixes.runs;

import hmx.agent.Console;
import hmx.weave.At;
import hmx.weave.Fix;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** A run that fails ends with status 0, and without its cause. */
@Fix(id = "exit-status")
public final class ExitStatus {
  static final String PREFIX = "* HMX error: ";

  private static final int FAILED = 1;
  private static final Map<String, String> FAILURES = new LinkedHashMap<>();

  private static boolean wantsUsage;
  private static boolean showedUsage;

  private ExitStatus() {}

  @At.Entry(in = "EvoSuite#main")
  public static void begin(String[] arguments) {
    wantsUsage =
        arguments.length == 0 || Arrays.stream(arguments).anyMatch(each -> each.matches("--?help"));
  }

  /** EvoSuite answers a command line that it cannot use with an error and its usage. */
  @At.Entry(in = "executionmode.Help#execute")
  public static void noteUsage() {
    showedUsage = true;
  }

  /** A later line for the same class replaces the earlier one. */
  static synchronized void fail(String target, String line) {
    FAILURES.put(target, line);
  }

  @At.Call(in = "EvoSuite#main", to = "System#exit", expect = 2)
  public static void exit(int status) {
    LoggedErrors.silence();
    if (showedUsage && !wantsUsage) {
      Console.stop("EvoSuite cannot use this command line. Its reason is above its usage.");
    }
    Batch.summarize();
    System.exit(report() && status == 0 ? FAILED : status);
  }

  private static synchronized boolean report() {
    FAILURES.values().forEach(line -> System.err.println(PREFIX + line));
    return !FAILURES.isEmpty();
  }
}
