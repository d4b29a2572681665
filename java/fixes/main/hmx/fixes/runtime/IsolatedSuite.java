package hmx.fixes.runtime;

import org.evosuite.runtime.instrumentation.EvoClassLoader;
import org.junit.runners.ParentRunner;
import org.junit.runners.model.Statement;

/** A JUnit 4 suite that runs under its own class loader, and leaves the JVM as it found it. */
final class IsolatedSuite extends Statement {
  private final Statement suite;
  private final ClassLoader loader;

  private IsolatedSuite(Statement suite, ClassLoader loader) {
    this.suite = suite;
    this.loader = loader;
  }

  static Statement of(Statement suite, ParentRunner<?> runner) {
    return new IsolatedSuite(suite, runner.getTestClass().getJavaClass().getClassLoader());
  }

  @Override
  public void evaluate() throws Throwable {
    SuiteIsolation.save();
    try {
      if (loader instanceof EvoClassLoader) {
        Thread.currentThread().setContextClassLoader(loader);
      }
      suite.evaluate();
    } finally {
      SuiteIsolation.restore();
    }
  }
}
