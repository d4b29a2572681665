package hmx.fixes.runs;

import hmx.weave.At;
import hmx.weave.Fields;
import hmx.weave.Fix;
import java.rmi.RemoteException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.evosuite.result.TestGenerationResult;
import org.evosuite.result.TestGenerationResultBuilder;
import org.evosuite.rmi.ClientServices;
import org.evosuite.rmi.service.ClientNodeImpl;
import org.evosuite.rmi.service.MasterNodeRemote;
import org.evosuite.shaded.org.apache.commons.lang3.exception.ExceptionUtils;

/** A client that crashes makes a result but never sends it, and may be ended before its log is. */
@Fix.PartOf(ExitStatus.class)
public final class ErrorResults {
  private static final String DECISIVE = "HMX: ";

  private static volatile String last;
  private static volatile String decided;

  private ErrorResults() {}

  /** Has the class count as failed, though its client goes on to a proper end. */
  public static void fail(String line) {
    decided = line;
    TestGenerationResultBuilder.buildErrorResult(DECISIVE + line);
  }

  /** That line, or null. */
  public static String decided() {
    return decided;
  }

  @At.Return(in = "TestGenerationResultBuilder#buildErrorResult")
  public static TestGenerationResult send(TestGenerationResult error) {
    Object client = ClientServices.getInstance().getClientNode();
    try {
      Object master =
          client.getClass() == ClientNodeImpl.class
              ? Fields.get(ClientNodeImpl.class, "masterNode", client)
              : null;
      if (master != null) {
        ((MasterNodeRemote) master)
            .evosuite_collectTestGenerationResult(
                Fields.get(ClientNodeImpl.class, "clientRmiIdentifier", client),
                new ArrayList<>(Collections.singleton(error)));
      }
      return error;
    } catch (IllegalStateException | RemoteException e) {
      // The master notices the failure all the same, and falls back on the log.
      return error;
    }
  }

  /** A job's log goes to a file, so its result must name the root of the failure. */
  @At.Call(in = "TestSuiteGenerator#generateTestSuite", to = "Throwable#toString", expect = 2)
  public static String describe(Throwable thrown) {
    Throwable root = ExceptionUtils.getRootCause(thrown);
    return root == null || root == thrown ? thrown.toString() : thrown + ", caused by " + root;
  }

  @At.Entry(in = "MasterNodeImpl#evosuite_collectTestGenerationResult")
  public static void receive(String client, List<TestGenerationResult> results) {
    for (TestGenerationResult result : results) {
      if (String.valueOf(result.getErrorMessage()).startsWith(DECISIVE)) {
        Attempts.noteFailure(result.getErrorMessage().substring(DECISIVE.length()));
      } else if (result.getTestGenerationStatus() == TestGenerationResult.Status.ERROR) {
        last =
            String.valueOf(result.getErrorMessage())
                .replaceFirst("^Error when generating tests for: \\S+ ", "")
                .replaceAll("\\s*\\R\\s*", " ");
      } else {
        Attempts.noteSuccess(client);
      }
    }
  }

  static Optional<String> last() {
    return Optional.ofNullable(last);
  }

  static void forget() {
    last = null;
  }
}
