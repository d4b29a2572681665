package hmx.fixes.runs;

import hmx.weave.At;
import hmx.weave.Fix;
import hmx.weave.Member;
import hmx.weave.Rewrite;
import java.util.List;
import org.evosuite.runtime.util.AtMostOnceLogger;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.slf4j.Logger;

/**
 * "Type points to itself", "expected a TestSuiteChromosome", "Functional mock problem" and "Nothing
 * is assignable" are logged as errors or warnings, though the user can do nothing. A short budget
 * gets "Phase SEARCH lasted too long".
 */
@Fix(id = "needless-warnings")
public final class NeedlessWarnings {
  /**
   * A search ends in the second after its budget, and then with its generation and any time-out.
   */
  private static final String SLIGHT_OVERRUN = "Phase \\w+ lasted too long, \\d seconds.*";

  private NeedlessWarnings() {}

  /** That message is about a type whose variables are still open, and the user can do nothing. */
  @At.Call(in = "TestCluster#hasGenerator", to = "AtMostOnceLogger")
  @At.Only(hosts = "releases")
  public static void reportNoGenerator(Logger logger, String message) {
    if (message.endsWith("Type points to itself")) {
      logger.debug(message);
    } else {
      AtMostOnceLogger.warn(logger, message);
    }
  }

  @At.Call(
      in = {"TestChromosome#mockChange", "SearchStatistics#currentIndividual"},
      to = "AtMostOnceLogger#warn")
  @At.Only(hosts = "releases")
  public static void debug(Logger logger, String message) {
    logger.debug(message);
  }

  @At.Rewritten(in = "CastClassManager#selectCastClass", expect = 2)
  @At.Only(hosts = "1.2.0")
  static final class UnfitClasses implements Rewrite {
    @Override
    public boolean apply(ClassNode type, MethodNode method) {
      List<MethodInsnNode> warnings = new Member("Logger#warn").callsIn(method);
      warnings.forEach(call -> call.name = "debug");
      return !warnings.isEmpty();
    }
  }

  @At.Call(in = "TimeController#updateState", to = "Logger#warn(String)", expect = 2)
  public static void warn(Logger logger, String message) {
    if (!message.matches(SLIGHT_OVERRUN)) {
      logger.warn(message);
    }
  }
}
