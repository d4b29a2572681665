package hmx.compat.runs;

import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.evosuite.Properties;
import org.evosuite.TestGenerationContext;
import org.evosuite.classpath.ResourceList;
import org.evosuite.continuous.job.JobDefinition;
import org.evosuite.executionmode.MeasureCoverage;
import org.evosuite.executionmode.TestGeneration;
import org.evosuite.rmi.MasterServices;

/** Watches the master's work on each class, and tells {@link Verdict} of those that fail. */
public final class Attempts {
  private static final String NO_RESULT =
      "its client ended without a result. If it ran out of time or memory, raise -Dextra_timeout"
          + " or -mem.";

  private static volatile boolean hasResult;

  private Attempts() {}

  /** Stands in for the generation of one class's suite. */
  public static List<?> generate(Properties.Strategy strategy, String target, List<String> options)
      throws ReflectiveOperationException {
    Method generate =
        TestGeneration.class.getDeclaredMethod(
            "generateTests", Properties.Strategy.class, String.class, List.class);
    Object results = attempt("no suite for ", target, generate, strategy, target, options);
    return results == null ? new ArrayList<>() : (List<?>) results;
  }

  /** Stands in for the measuring of a class, a jar or a folder. */
  public static void measure(String target, List<String> options)
      throws ReflectiveOperationException {
    Method measure =
        MeasureCoverage.class.getDeclaredMethod("measureCoverage", String.class, List.class);
    attempt("no coverage for ", target, measure, target, options);
  }

  /** A client gets to this state only after it wrote the suite. Of several, the first writes. */
  public static void noteState(String client, Object state) {
    if (((Enum<?>) state).name().equals("WRITING_STATISTICS") && !client.matches("Client-[1-9].*")) {
      noteResult();
    }
  }

  public static void noteResult() {
    hasResult = true;
  }

  /** A job of -continuous is a master of its own, whose last line EvoSuite is about to log. */
  public static void noteFailedJob(JobDefinition job) {
    Verdict.fail(job.cut, "no suite for " + job.cut + ": its job failed. See the logs in .evosuite.");
    LoggedErrors.listen();
  }

  private static Object attempt(String lack, String target, Method work, Object... arguments)
      throws IllegalAccessException {
    hasResult = false;
    LoggedErrors.listen();
    work.setAccessible(true);
    try {
      Object results = work.invoke(null, arguments);
      if (!hasResult) {
        Verdict.fail(target, lack + target + ": " + causeFor(target));
      }
      return results;
    } catch (InvocationTargetException e) {
      Throwable crash = e.getCause();
      boolean refused = crash instanceof UnfitClassException;
      Verdict.fail(target, lack + target + ": " + (refused ? crash.getMessage() : crash));
      if (MasterServices.getInstance().getMasterNode() != null) {
        MasterServices.getInstance().stopServices();
      }
      return null;
    }
  }

  private static String causeFor(String target) {
    ResourceList classes =
        ResourceList.getInstance(TestGenerationContext.getInstance().getClassLoaderForSUT());
    if (!new File(target).exists() && !classes.hasClass(target)) {
      return "it is not on the class path. Check its full name and -projectCP.";
    }
    return LoggedErrors.cause().orElse(NO_RESULT);
  }
}
