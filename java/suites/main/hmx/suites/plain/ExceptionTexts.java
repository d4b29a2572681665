package hmx.suites.plain;

import hmx.agent.Options;
import hmx.fixes.Project;
import hmx.weave.At;
import hmx.weave.Seam;
import org.evosuite.Properties;

/**
 * The host has the project's exceptions call themselves by the name of a stand-in. A plain suite
 * would lose each test that asserts that.
 */
@Seam(id = "plain-exceptions", hosts = "releases", when = Options.Extended.class, required = false)
public final class ExceptionTexts {
  private ExceptionTexts() {}

  @At.Shortcut(
      in = {
        "MockError#toString",
        "MockException#toString",
        "MockIOException#toString",
        "MockIllegalArgumentException#toString",
        "MockIllegalStateException#toString",
        "MockRuntimeException#toString"
      })
  public static String textOf(@At.This Throwable thrown) {
    if (!Properties.NO_RUNTIME_DEPENDENCY || !Project.owns(thrown.getClass())) {
      return null;
    }
    String message = thrown.getLocalizedMessage();
    return thrown.getClass().getName() + (message == null ? "" : ": " + message);
  }
}
