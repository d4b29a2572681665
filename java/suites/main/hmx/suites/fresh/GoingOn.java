package hmx.suites.fresh;

import static hmx.weave.Code.catchAround;
import static hmx.weave.Code.code;
import static hmx.weave.Code.hook;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodNode;

/** A failed assertion of the suite's is reported and its test goes on, so one run finds all. */
public final class GoingOn {
  private static final String FAILURE = "java/lang/AssertionError";

  private static Report report;

  private GoingOn() {}

  static void addTo(Changes changes, Report into) {
    report = into;
    changes.add(
        "org.junit.Assert|org.junit.jupiter.api.Assertions|org.evosuite.runtime.EvoAssertions",
        GoingOn::catchFailure);
  }

  public static void failed(AssertionError failure) {
    StackTraceElement caller = new Throwable().getStackTrace()[2];
    if (!report.isOfSuite(caller)) {
      throw failure;
    }
    report.failed(failure);
  }

  private static void catchFailure(MethodNode method) {
    if (method.name.matches("assert.*|verifyException")
        && method.desc.endsWith(")V")
        && (method.access & Opcodes.ACC_PUBLIC) != 0) {
      catchAround(method, new Object[0], code(hook(GoingOn.class, "failed")), FAILURE);
    }
  }
}
