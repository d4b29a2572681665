package hmx.suites.fresh;

import java.util.Comparator;
import java.util.List;
import org.junit.runner.Description;
import org.junit.runner.JUnitCore;
import org.junit.runner.Request;
import org.junit.runner.manipulation.Filter;
import org.junit.runner.notification.Failure;
import org.junit.runner.notification.RunListener;

/** EvoSuite's runner gives each run a class loader of its own. */
final class Junit4 implements Framework {
  private final Report report;

  Junit4(Report report) {
    this.report = report;
  }

  @Override
  public void run(String suite, List<String> tests, Runnable afterEach)
      throws ClassNotFoundException {
    JUnitCore core = new JUnitCore();
    core.addListener(
        new RunListener() {
          @Override
          public void testStarted(Description test) {
            if (tests.contains(test.getMethodName())) {
              report.started(suite, test.getMethodName());
            }
          }

          @Override
          public void testFailure(Failure failure) {
            report.failed(failure.getException());
          }

          @Override
          public void testAssumptionFailure(Failure failure) {
            report.failed(failure.getException());
          }

          @Override
          public void testFinished(Description test) {
            report.ended();
            afterEach.run();
          }
        });
    Request all = Request.aClass(Passes.load(suite));
    Request chosen =
        tests.size() > 1
            ? all.sortWith(Comparator.comparingInt(test -> tests.indexOf(test.getMethodName())))
            : all.filterWith(
                Filter.matchMethodDescription(
                    Description.createTestDescription(suite, tests.get(0))));
    core.run(chosen);
  }
}
