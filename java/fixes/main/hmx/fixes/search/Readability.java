package hmx.fixes.search;

import hmx.weave.At;
import hmx.weave.Fix;
import java.util.Arrays;
import org.evosuite.Properties;
import org.evosuite.Properties.Criterion;
import org.evosuite.utils.LoggingUtils;

/**
 * {@code READABILITY}, which EvoSuite lists but does not implement, crashes. {@code BRANCH} now
 * stands in, with a warning.
 */
@Fix(id = "readability")
public final class Readability {
  private Readability() {}

  @At.Entry(in = "TestSuiteGenerator#generateTestSuite")
  public static void replaceReadability() {
    if (Criteria.has(Criterion.READABILITY)) {
      LoggingUtils.getEvoLogger()
          .warn("* HMX warning: EvoSuite does not implement READABILITY, so BRANCH stands in.");
      Properties.CRITERION =
          Arrays.stream(Properties.CRITERION)
              .map(each -> each == Criterion.READABILITY ? Criterion.BRANCH : each)
              .distinct()
              .toArray(Criterion[]::new);
    }
  }
}
