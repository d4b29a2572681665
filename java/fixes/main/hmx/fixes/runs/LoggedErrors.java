package hmx.fixes.runs;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.core.AppenderBase;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.LoggerFactory;

/** Finds the cause of a failure in the master's log, where a client's exceptions arrive whole. */
final class LoggedErrors extends AppenderBase<ILoggingEvent> {
  private static final LoggedErrors INSTANCE = new LoggedErrors();

  /** The classes that log what ends a client's work. Others log errors and carry on. */
  private static final Pattern FATAL =
      Pattern.compile(".*\\.(ClientNodeImpl|ClientProcess|TestSuiteGenerator|CoverageAnalysis)");

  private static final Pattern JOB_VERDICT =
      Pattern.compile(
          Pattern.quote(ExitStatus.PREFIX) + "(no (?:confirmed )?suite for (\\S+): .*)");

  private volatile String cause;

  /** Forgets the last cause. */
  static void listen() {
    INSTANCE.cause = null;
    INSTANCE.start();
    org.slf4j.Logger logger = LoggerFactory.getLogger("org.evosuite");
    if (logger instanceof Logger && !((Logger) logger).isAttached(INSTANCE)) {
      ((Logger) logger).addAppender(INSTANCE);
    }
  }

  /** Threads that outlive the work may still complain, and would bury the verdict. */
  static void silence() {
    org.slf4j.Logger logger = LoggerFactory.getLogger("org.evosuite");
    if (logger instanceof Logger) {
      ((Logger) logger).setLevel(Level.OFF);
    }
  }

  static Optional<String> cause() {
    return Optional.ofNullable(INSTANCE.cause);
  }

  @Override
  protected void append(ILoggingEvent event) {
    String message = String.valueOf(event.getFormattedMessage());
    Matcher job = JOB_VERDICT.matcher(message);
    if (job.find()) {
      ExitStatus.fail(job.group(2), job.group(1));
    } else if (event.getLevel().isGreaterOrEqual(Level.ERROR)
        && FATAL.matcher(event.getLoggerName()).matches()) {
      IThrowableProxy thrown = event.getThrowableProxy();
      cause = (thrown == null ? message : describe(thrown)).replaceAll("\\s*\\R\\s*", " ");
    }
  }

  private static String describe(IThrowableProxy thrown) {
    IThrowableProxy root = thrown;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    String name = root.getClassName() + (root.getMessage() == null ? "" : ": " + root.getMessage());
    return root == thrown ? name : thrown.getClassName() + ", caused by " + name;
  }
}
