package hmx.fixes.runs;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.turbo.TurboFilter;
import ch.qos.logback.core.spi.FilterReply;
import java.util.function.BiPredicate;
import org.slf4j.LoggerFactory;
import org.slf4j.Marker;

/** Keeps some of the host's lines out of its log for a while. */
public final class Hush extends TurboFilter {
  private final BiPredicate<Level, String> isUnwanted;

  private Hush(BiPredicate<Level, String> isUnwanted) {
    this.isUnwanted = isUnwanted;
  }

  /** The predicate gets a line's level, and its text before any arguments are put in. */
  public static Hush where(BiPredicate<Level, String> isUnwanted) {
    Hush hush = new Hush(isUnwanted);
    if (LoggerFactory.getILoggerFactory() instanceof LoggerContext) {
      hush.setContext((LoggerContext) LoggerFactory.getILoggerFactory());
      hush.start();
      ((LoggerContext) hush.getContext()).addTurboFilter(hush);
    }
    return hush;
  }

  public void end() {
    if (isStarted()) {
      ((LoggerContext) getContext()).getTurboFilterList().remove(this);
    }
  }

  @Override
  public FilterReply decide(
      Marker marker, Logger logger, Level level, String text, Object[] values, Throwable thrown) {
    boolean wouldShow = text != null && level.isGreaterOrEqual(logger.getEffectiveLevel());
    return wouldShow && isUnwanted.test(level, text) ? FilterReply.DENY : FilterReply.NEUTRAL;
  }
}
