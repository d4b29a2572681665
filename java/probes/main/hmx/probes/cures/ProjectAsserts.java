package hmx.probes.cures;

import hmx.agent.Options;
import hmx.weave.At;
import hmx.weave.Fix;
import org.evosuite.Properties;

/**
 * The search runs the {@code assert} statements of the class under test alone. A build runs those
 * of the classes that it calls too, and tests fail there.
 */
@Fix(id = "project-asserts", when = Options.Extended.class)
public final class ProjectAsserts {
  private ProjectAsserts() {}

  @At.Return(in = "InstrumentingClassLoader#<init>()")
  public static void enable(@At.This ClassLoader loader) {
    loader.setDefaultAssertionStatus(Properties.ENABLE_ASSERTS_FOR_SUT);
  }
}
