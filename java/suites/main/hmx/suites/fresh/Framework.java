package hmx.suites.fresh;

import java.util.List;

/** A version of JUnit. */
interface Framework {
  /**
   * Runs these tests in this order, on classes that no earlier run has used.
   *
   * @param afterEach runs once a test has cleaned up
   */
  void run(String suite, List<String> tests, Runnable afterEach) throws ClassNotFoundException;
}
