package hmx.start;

import static hmx.patch.Rewrites.onEntry;
import static hmx.patch.Rewrites.redirect;

import hmx.agent.Options;
import hmx.patch.Patch;
import hmx.patch.Rewrite;
import java.util.Arrays;
import java.util.List;

/** The places where the extended preset cuts short a test that would not end. */
final class PatienceSeams {
  private static final String HOOKS = "hmx/evosuite/observe/Patience.";
  private static final String HANDLER = "org/evosuite/testcase/execution/TimeoutHandler";
  private static final String CONCURRENT = "Ljava/util/concurrent/";

  private PatienceSeams() {}

  static List<Patch> all() {
    String arguments = CONCURRENT + "Callable;" + CONCURRENT + "ExecutorService;JZ";
    return Arrays.asList(
        row(
            redirect(
                HANDLER + ".execute",
                HOOKS + "execute(L" + HANDLER + ";" + arguments + ")Ljava/lang/Object;"),
            "org/evosuite/testcase/execution/TestCaseExecutor"),
        row(
            onEntry("doIntercept", HOOKS + "countMockCall()V"),
            "org/evosuite/shaded/org/mockito/internal/creation/bytebuddy/MockMethodInterceptor"));
  }

  /** Decided as the class loads, which is after the options are read. */
  private static Patch row(Rewrite rewrite, String type) {
    return new Patch(
        "patience",
        "tests that never end use up the budget",
        host -> host.isGenerator() && host.isRelease(),
        node -> !Options.asksForExtended(Options.given()) || rewrite.apply(node),
        type);
  }
}
