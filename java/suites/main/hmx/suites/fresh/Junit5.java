package hmx.suites.fresh;

import java.util.List;
import java.util.stream.Collectors;
import org.evosuite.runtime.instrumentation.EvoClassLoader;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** The first run is as a user's, on the class path. That can be had only once in a JVM. */
final class Junit5 implements Framework {
  private final Report report;
  private boolean hasRun;

  Junit5(Report report) {
    this.report = report;
  }

  @Override
  public void run(String suite, List<String> tests, Runnable afterEach)
      throws ClassNotFoundException {
    Class<?> type = hasRun ? loadAfresh(suite) : Passes.load(suite);
    hasRun = true;
    Thread.currentThread().setContextClassLoader(Junit5.class.getClassLoader());
    TestExecutionListener listener =
        new TestExecutionListener() {
          @Override
          public void executionStarted(TestIdentifier test) {
            if (test.isTest()) {
              report.started(suite, ((MethodSource) test.getSource().get()).getMethodName());
            } else if (test.getSource().isPresent()) {
              Thread.currentThread().setContextClassLoader(type.getClassLoader());
            }
          }

          @Override
          public void executionFinished(TestIdentifier test, TestExecutionResult result) {
            result.getThrowable().ifPresent(report::failed);
            if (test.isTest()) {
              report.ended();
              afterEach.run();
            }
          }
        };
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(
                    tests.stream()
                        .map(test -> DiscoverySelectors.selectMethod(type, test))
                        .collect(Collectors.toList()))
                .build(),
            listener);
  }

  private static Class<?> loadAfresh(String suite) throws ClassNotFoundException {
    EvoClassLoader loader = new EvoClassLoader();
    loader.skipInstrumentation(suite.replaceFirst("_\\d+$", ""));
    return loader.loadClass(suite);
  }
}
