package hmx.suites.plain;

import hmx.agent.Options;
import hmx.probes.guard.Guards;
import hmx.shim.Search;
import hmx.weave.At;
import hmx.weave.Seam;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.evosuite.Properties;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.TestChromosome;
import org.evosuite.testcase.execution.ExecutionResult;
import org.evosuite.testcase.statements.Statement;
import org.evosuite.testcase.statements.environment.EnvironmentDataStatement;
import org.evosuite.testcase.statements.environment.FileNamePrimitiveStatement;
import org.evosuite.utils.generic.GenericAccessibleObject;

/** Has the search prefer tests that can do without the host's runtime, where a suite must. */
@Seam(id = "plain-search", when = Options.Extended.class, required = false, order = 1)
public final class PlainSearch {
  /** Those of the host's classes and calls that a plain test has a word for. */
  private static final Pattern TRANSLATED =
      Pattern.compile(
          "org\\.evosuite\\.runtime\\.(mock\\.java\\.\\S+ (?!get\\w+Example|a[A-Z]).*"
              + "|testdata\\.FileSystemHandling (append|create).*)");

  /**
   * The JDK's and the host's calls that give the time, or draw a number or a name, with their
   * arity.
   */
  private static final Pattern UNSTEADY =
      Pattern.compile(
          "(org\\.evosuite\\.runtime\\.mock\\.)?java\\.(\\S+"
              + " (now|dateNow|currentTimeMillis|nanoTime|random\\w*|createTemp\\w+)/.|\\S+Calendar"
              + " (getInstance/.|\\S+Calendar/[012]))");

  private final Map<Member, Boolean> allowed = new ConcurrentHashMap<>();

  private PlainSearch() {}

  @At.Entry(in = "TestSuiteGenerator#generateTestSuite")
  public static void begin() {
    if (Properties.NO_RUNTIME_DEPENDENCY) {
      Properties.P_REFLECTION_ON_PRIVATE = 0;
      Properties.OUTPUT_GRANULARITY = Properties.OutputGranularity.MERGED;
    }
  }

  @At.SkipIf(in = "TestCluster#addEnvironmentTestCall")
  public static boolean isBarred(GenericAccessibleObject<?> call) {
    return Properties.NO_RUNTIME_DEPENDENCY && !mayCall((Member) call.getAccessibleObject());
  }

  @At.SkipIf(in = {"TestCluster#addGenerator", "TestCluster#addModifier"})
  public static boolean isBarredMaker(@At.Arg(1) GenericAccessibleObject<?> call) {
    return isBarred(call);
  }

  /** A constant of a later JDK gives way to the one before it, so that all keep their place. */
  @At.Operand(
      in = "EnumPrimitiveStatement#<init>(TestCase, Class)",
      to = "EnumPrimitiveStatement#constants",
      expect = {2, 3})
  public static Enum<?>[] constants(Enum<?>[] all) {
    for (int i = 1; Properties.NO_RUNTIME_DEPENDENCY && i < all.length; i++) {
      if (isJdks(all[i].getDeclaringClass()) && !release().has(all[i])) {
        all[i] = all[i - 1];
      }
    }
    return all;
  }

  /** Filters the host's choice between two tests of one goal. */
  @At.Return(in = "archive.Archive#isBetterThanCurrent")
  public static boolean isBetter(
      boolean byTheHost, @At.Arg(0) TestChromosome kept, @At.Arg(1) TestChromosome found) {
    int gain = Properties.NO_RUNTIME_DEPENDENCY ? doubtOf(kept) - doubtOf(found) : 0;
    return gain == 0 ? byTheHost : gain > 0;
  }

  /** False if it surely cannot be plain. Confirming finds the others. The result may be null. */
  public static boolean mayBePlain(TestCase test, ExecutionResult result) {
    for (Statement statement : test) {
      Member callee = Guards.calleeOf(statement);
      if (statement.isReflectionStatement()
          || (statement instanceof EnvironmentDataStatement
              && !(statement instanceof FileNamePrimitiveStatement))
          || (callee != null && !mayCall(callee))) {
        return false;
      }
    }
    return result == null
        || !(result.hasSecurityException()
            || result.hasTimeout()
            || result.getAllThrownExceptions().stream()
                .anyMatch(VirtualMachineError.class::isInstance));
  }

  /** The name of a file may be the test's to move, or the code's. */
  private static int doubtOf(TestChromosome chromosome) {
    TestCase test = chromosome.getTestCase();
    ExecutionResult result = chromosome.getLastExecutionResult();
    if (!mayBePlain(test, result) || (result != null && result.hasTestException())) {
      return 2;
    }
    return test.getAccessedEnvironment().getViewOfAccessedFiles().isEmpty() ? 0 : 1;
  }

  private static boolean mayCall(Member member) {
    return Search.part(PlainSearch.class, PlainSearch::new)
        .allowed
        .computeIfAbsent(member, PlainSearch::isAllowed);
  }

  private static boolean isAllowed(Member member) {
    String owner = member.getDeclaringClass().getName();
    if (member instanceof Executable
        && UNSTEADY
            .matcher(
                owner + " " + member.getName() + "/" + ((Executable) member).getParameterCount())
            .matches()) {
      return false;
    }
    return owner.startsWith("org.evosuite.")
        ? TRANSLATED.matcher(owner + " " + member.getName()).matches()
        : !isJdks(member.getDeclaringClass()) || release().has(member);
  }

  private static boolean isJdks(Class<?> type) {
    return type.getName().startsWith("java.");
  }

  private static Release release() {
    return Search.part(Release.class, Release::new);
  }
}
