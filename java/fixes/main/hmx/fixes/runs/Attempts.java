package hmx.fixes.runs;

import ch.qos.logback.classic.Level;
import hmx.agent.Children;
import hmx.fixes.Project;
import hmx.weave.At;
import hmx.weave.Fix;
import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.evosuite.Properties;
import org.evosuite.continuous.job.JobDefinition;
import org.evosuite.executionmode.MeasureCoverage;
import org.evosuite.executionmode.TestGeneration;
import org.evosuite.rmi.MasterServices;
import org.slf4j.Logger;

/** Watches the master's work on each class, and tells {@link ExitStatus} of those that fail. */
@Fix.PartOf(ExitStatus.class)
public final class Attempts {
  private enum Result {
    SUITE(
        "no suite for ",
        "its client ended early. If it ran out of time or memory, raise -Dextra_timeout or -mem."),
    COVERAGE("no coverage for ", "no test ran. Check that -Djunit names tests on -projectCP.");

    private final String lack;
    private final String likelyCause;

    Result(String lack, String likelyCause) {
      this.lack = lack;
      this.likelyCause = likelyCause;
    }
  }

  /** What the client has delivered so far, or null. */
  private static volatile Result result;

  /** The line that says why the class has failed whatever else arrives, or null. */
  private static volatile String failure;

  private Attempts() {}

  @At.Call(in = "TestGeneration", to = "TestGeneration#generateTests", expect = 4)
  public static List<?> generate(Properties.Strategy strategy, String target, List<String> options)
      throws ReflectiveOperationException {
    Method generate =
        TestGeneration.class.getDeclaredMethod(
            "generateTests", Properties.Strategy.class, String.class, List.class);
    Batch.begin(target);
    Object results = attempt(Result.SUITE, target, generate, strategy, target, options);
    Batch.end(target, result == Result.SUITE && failure == null);
    return results == null ? new ArrayList<>() : (List<?>) results;
  }

  @At.Call(in = "MeasureCoverage", to = "MeasureCoverage#measureCoverage", expect = 2)
  public static void measure(String target, List<String> options)
      throws ReflectiveOperationException {
    Method measure =
        MeasureCoverage.class.getDeclaredMethod("measureCoverage", String.class, List.class);
    attempt(Result.COVERAGE, target, measure, target, options);
  }

  /** A client gets to this state only after it wrote the suite. Its result may yet get lost. */
  @At.Entry(in = "MasterNodeImpl#evosuite_informChangeOfStateInClient")
  public static void noteState(String client, Enum<?> state) {

    if (state.name().equals("WRITING_STATISTICS")) {
      noteSuccess(client);
    }
  }

  /** Of parallel clients, only the first writes the suite. */
  static void noteSuccess(String client) {
    if (!client.matches("Client-[1-9].*")) {
      result = Result.SUITE;
    }
  }

  public static boolean hasResult() {
    return result == Result.SUITE || failure != null;
  }

  public static void noteFailure(String line) {
    failure = line;
  }

  /** Stands in for the warning that is all the host does about a row that it cannot write. */
  @At.Call(in = "CSVStatisticsBackend", to = "Logger#warn")
  public static void noteLostRow(Logger logger, String message) {
    ExitStatus.fail(
        Properties.TARGET_CLASS + " row",
        String.format(
            "no statistics for %s: %s. Make room or allow it there, or name another folder with"
                + " -Dreport_dir.",
            Properties.TARGET_CLASS,
            message.replaceFirst("^Error while writing statistics: ", "")));
  }

  @At.Entry(in = "MasterNodeImpl#evosuite_collectStatistics")
  public static void noteStatistic(String client, Enum<?> variable) {
    if (result == null && variable.name().equals("Coverage")) {
      result = Result.COVERAGE;
    }
  }

  /** A job of -continuous is a master of its own, whose last line EvoSuite is about to log. */
  @At.Entry(in = "JobHandler#handleProcessError")
  public static void noteFailedJob(JobDefinition job) {
    ExitStatus.fail(
        job.cut, Result.SUITE.lack + job.cut + ": its job failed. See the logs in .evosuite.");
    LoggedErrors.listen();
  }

  /** The host would run the class's initializer in the master, and pass over one that fails. */
  @At.Call(in = "ProjectAnalyzer#getCutsToAnalyze", to = "Class#forName")
  @At.Only(hosts = "1.0.6, 1.1.0")
  public static Class<?> load(String name) throws ClassNotFoundException {
    return Class.forName(name, false, Properties.class.getClassLoader());
  }

  private static Object attempt(Result wanted, String target, Method work, Object... arguments)
      throws IllegalAccessException {
    result = null;
    failure = null;
    ErrorResults.forget();
    LoggedErrors.listen();
    work.setAccessible(true);
    // The host's shutdown hooks pull its services from under it, and it would complain of that.
    Hush hush =
        Hush.where(
            (level, text) -> level.isGreaterOrEqual(Level.WARN) && Children.isShuttingDown());
    try {
      Object results = work.invoke(null, arguments);
      if (failure != null) {
        ExitStatus.fail(target, failure);
      } else if (result != wanted) {
        ExitStatus.fail(
            target, wanted.lack + target + ": " + causeFor(target).orElse(wanted.likelyCause));
      }
      return results;
    } catch (InvocationTargetException e) {
      Throwable crash = e.getCause();
      boolean refused = crash instanceof UnfitClassException;
      ExitStatus.fail(target, wanted.lack + target + ": " + (refused ? crash.getMessage() : crash));
      if (MasterServices.getInstance().getMasterNode() != null) {
        MasterServices.getInstance().stopServices();
      }
      return null;
    } finally {
      awaitAnyShutdown();
      hush.end();
    }
  }

  /** Neither a verdict nor the next class is to follow a signal. */
  private static void awaitAnyShutdown() {
    while (Children.isShuttingDown()) {
      LockSupport.park();
    }
  }

  private static Optional<String> causeFor(String target) {
    if (!new File(target).exists() && !Project.has(target)) {
      return Optional.of("it is not on the class path. Check its full name and -projectCP.");
    }
    return LoggedErrors.cause().isPresent() ? LoggedErrors.cause() : ErrorResults.last();
  }
}
