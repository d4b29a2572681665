package hmx.suites.write;

import hmx.agent.Options;
import hmx.fixes.Project;
import hmx.shim.options.Parameters;
import hmx.suites.plain.Frameworks;
import hmx.suites.plain.Release;
import java.util.Set;
import java.util.TreeSet;
import org.evosuite.Properties;

/** What a suite's source may use. */
public final class Dialect {
  private static final int FIRST_TO_INFER_ARGUMENTS = 8;

  /** Null for the host's format. */
  public final Frameworks plain = Properties.NO_RUNTIME_DEPENDENCY ? new Frameworks() : null;

  /** The compiler's warnings that a plain suite is known to need. */
  public final Set<String> suppressed = new TreeSet<>();

  /** Another file of the host's lists the tests by its own names. */
  final boolean namesTests =
      Parameters.tidy
          && Options.ofHost("test_naming_strategy").isEmpty()
          && !Properties.WRITE_COVERED_GOALS_FILE;

  /** A project's tests are compiled as its classes are. */
  final boolean infersTypes =
      plain != null
          ? Release.hasLambdas()
          : Project.releaseOf(Properties.TARGET_CLASS) >= FIRST_TO_INFER_ARGUMENTS;

  /** Whether the host's source is to be left as it is. */
  public boolean isHosts() {
    return plain == null && !Parameters.tidy;
  }
}
