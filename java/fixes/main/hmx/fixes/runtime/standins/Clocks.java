package hmx.fixes.runtime.standins;

import hmx.weave.At;
import hmx.weave.Fix;
import java.lang.reflect.Method;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.Chronology;
import java.util.Arrays;
import org.evosuite.runtime.RuntimeSettings;
import org.evosuite.runtime.mock.MockFramework;
import org.evosuite.runtime.mock.java.time.MockClock;

/** The ways to the clock that EvoSuite does not script. */
@Fix.PartOf(Detours.class)
public final class Clocks {
  private static final String READERS = "now|dateNow|system\\w*|tick[A-Z]\\w+";

  private Clocks() {}

  public static Clock tickMillis(ZoneId zone) {
    return Clock.tick(clock(zone), Duration.ofMillis(1));
  }

  /** A clock is an {@code InstantSource} wherever there is that type. */
  public static Clock system() {
    return clock(ZoneOffset.UTC);
  }

  public static ChronoLocalDate dateNow(Chronology chronology) {
    return dateNowIn(chronology, ZoneId.systemDefault());
  }

  public static ChronoLocalDate dateNowIn(Chronology chronology, ZoneId zone) {
    return chronology.dateNow(clock(zone));
  }

  /** A test's own calls are not redirected, so it must use EvoSuite's stand-in or do without. */
  @At.SkipIf(in = "TestUsageChecker#canUse(Method, Class)")
  public static boolean readsRealClock(Method method) {
    return RuntimeSettings.mockJVMNonDeterminism
        && method.getDeclaringClass().getName().startsWith("java.time.")
        && method.getName().matches(READERS)
        && method.getReturnType() != ZoneId.class
        && !Arrays.asList(method.getParameterTypes()).contains(Clock.class);
  }

  private static Clock clock(ZoneId zone) {
    return RuntimeSettings.mockJVMNonDeterminism && MockFramework.isEnabled()
        ? MockClock.system(zone)
        : Clock.system(zone);
  }
}
