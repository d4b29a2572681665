package hmx.fixes.runs;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import hmx.weave.At;
import hmx.weave.Fix;
import java.util.HashMap;

/**
 * The logs of {@code -continuous} stay empty.
 *
 * <p>The jobs of -continuous send progress and warnings to one file through two appenders. Newer
 * versions of Logback refuse to start the second.
 */
@Fix(id = "job-logs", hosts = "1.1.0 and later")
public final class JobLogs {
  private static final String FILES_IN_USE = "FA_FILENAME_COLLISION_MAP";

  private JobLogs() {}

  /** Starts the appender of EvoSuite's progress lines, if it was refused. */
  @At.Return(in = "LoggingUtils#getEvoLogger")
  public static org.slf4j.Logger revive(org.slf4j.Logger progress) {
    Appender<ILoggingEvent> appender =
        progress instanceof Logger ? ((Logger) progress).getAppender("EVO_LOGGER") : null;
    if (appender != null && !appender.isStarted()) {
      appender.getContext().putObject(FILES_IN_USE, new HashMap<String, String>());
      appender.start();
    }
    return progress;
  }
}
