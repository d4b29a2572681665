package hmx;

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/**
 * Runs the tests named as {@code Class} or {@code Class#method}, for scripts/junit. Unlike JUnit's
 * console, it prints one line as each test ends, and finds a parameterized test by its name alone.
 */
public final class RunTests extends SummaryGeneratingListener {
  // Kept from the start, because EvoSuite redirects System.out.
  private final PrintStream out = System.out;
  private final Map<TestIdentifier, Long> starts = new ConcurrentHashMap<>();

  /** Exits with 0 if tests were found and none failed. */
  public static void main(String[] names) {
    LauncherDiscoveryRequestBuilder request = LauncherDiscoveryRequestBuilder.request();
    for (String name : names) {
      request.selectors(selectClass(name.split("#")[0]));
    }
    PostDiscoveryFilter named = test -> FilterResult.includedIf(isNamed(test, names));
    request.filters(EngineFilter.includeEngines("junit-jupiter"), named);
    String tags = System.getenv("HMX_TEST_TAGS");
    if (tags != null) {
      request.filters(TagFilter.includeTags(tags));
    }

    RunTests listener = new RunTests();
    LauncherFactory.create().execute(request.build(), listener);
    System.exit(listener.conclude(names) ? 0 : 1);
  }

  @Override
  public void executionStarted(TestIdentifier test) {
    super.executionStarted(test);
    starts.put(test, System.nanoTime());
  }

  @Override
  public void executionSkipped(TestIdentifier test, String reason) {
    super.executionSkipped(test, reason);
    out.println("SKIPPED " + label(test) + ": " + reason);
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    super.executionFinished(test, result);
    if (result.getStatus() == TestExecutionResult.Status.ABORTED) {
      String reason = result.getThrowable().map(Throwable::getMessage).orElse("no reason given");
      out.println("SKIPPED " + label(test) + ": " + reason);
    } else if (result.getStatus() == TestExecutionResult.Status.FAILED) {
      out.println("FAILED  " + label(test));
    } else if (test.isTest()) {
      long seconds = (System.nanoTime() - starts.get(test)) / 1_000_000_000;
      out.println("ok      " + label(test) + (seconds > 0 ? " (" + seconds + " s)" : ""));
    }
  }

  private boolean conclude(String[] names) {
    TestExecutionSummary summary = getSummary();
    summary.printFailuresTo(new PrintWriter(out, true), 20);
    long passed = summary.getTestsSucceededCount();
    long failed = summary.getTotalFailureCount();
    long skipped =
        summary.getTestsSkippedCount()
            + summary.getTestsAbortedCount()
            + summary.getContainersAbortedCount();
    if (passed + failed + skipped + summary.getContainersSkippedCount() == 0) {
      out.println("FAILED  no test matches " + String.join(" ", names));
      failed = 1;
    }
    out.println("counts: " + passed + " " + failed + " " + skipped);
    return failed == 0;
  }

  private static boolean isNamed(TestDescriptor test, String[] names) {
    if (!(test.getSource().orElse(null) instanceof MethodSource method)) {
      return true;
    }
    String topLevelClass = method.getClassName().split("\\$")[0];
    for (String name : names) {
      if (name.equals(topLevelClass) || name.equals(topLevelClass + "#" + method.getMethodName())) {
        return true;
      }
    }
    return false;
  }

  private static String label(TestIdentifier test) {
    if (!(test.getSource().orElse(null) instanceof MethodSource method)) {
      return test.getDisplayName();
    }
    String name = method.getJavaClass().getSimpleName() + "#" + method.getMethodName();
    boolean hasOwnName = !test.getDisplayName().startsWith(method.getMethodName() + "(");
    return hasOwnName ? name + " " + test.getDisplayName() : name;
  }
}
