package hmx.compat.runs;

import static hmx.patch.Rewrites.filterArgument;
import static hmx.patch.Rewrites.filterResult;
import static hmx.patch.Rewrites.inMethod;
import static hmx.patch.Rewrites.onEntry;
import static hmx.patch.Rewrites.redirect;
import static hmx.patch.Rewrites.redirectIn;
import static hmx.patch.Rewrites.skipIf;

import hmx.patch.Host;
import hmx.patch.Patch;
import hmx.patch.Rewrite;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The patches of this package. */
public final class RunPatches {
  private static final String STRING = "Ljava/lang/String;";
  private static final String OBJECT = "Ljava/lang/Object;";
  private static final String LIST = "Ljava/util/List;";
  private static final String VERDICT = "hmx/compat/runs/Verdict.";
  private static final String ATTEMPTS = "hmx/compat/runs/Attempts.";
  private static final String CLASS_PATHS = "hmx/compat/runs/ClassPaths.";
  private static final String SETTINGS = "hmx/compat/runs/ClientSettings.";
  private static final String ERRORS = "hmx/compat/runs/ErrorResults.";
  private static final String PROGRESS = "hmx/compat/runs/Progress.";
  private static final String RESULT = "Lorg/evosuite/result/TestGenerationResult;";
  private static final String MAIN = "org/evosuite/EvoSuite";
  private static final String MODES = "org/evosuite/executionmode/";
  private static final String GENERATION = MODES + "TestGeneration";
  private static final String COVERAGE = MODES + "MeasureCoverage";

  private RunPatches() {}

  public static List<Patch> all() {
    List<Patch> table = new ArrayList<>(modes());
    table.addAll(statuses());
    table.addAll(results());
    return table;
  }

  private static List<Patch> modes() {
    return Arrays.asList(
        new Patch(
            "class-path-wildcards",
            "a class path with lib/*, or with an entry that is missing, ends in 'Fatal crash'",
            Host::isGenerator,
            filterArgument("getClassPath([", CLASS_PATHS + "check([" + STRING + ")[" + STRING)
                .and(
                    filterResult(
                        "getTargetProjectClasspath",
                        CLASS_PATHS + "expand(" + STRING + ")" + STRING)),
            "org/evosuite/classpath/ClassPathHandler"),
        new Patch(
            "prefix-strategy",
            "-prefix ignores the strategy, and on 1.1.0 crashes with the default algorithm",
            host -> host.isGenerator() && (host.isLegacy() || host.version().equals("1.1.0")),
            inMethod("generateTestsPrefix", RunPatches::useGivenStrategy),
            GENERATION),
        onThread(true, "org/evosuite/utils/ExternalProcessHandler"),
        onThread(false, "org/evosuite/utils/ExternalProcessGroupHandler"),
        new Patch(
            "junit5-loader",
            "JUnit 5 suites fail with 'Could not instantiate the class under test'",
            host -> host.isGenerator() && host.has("org/evosuite/runtime/EvoRunnerJUnit5"),
            onEntry("checkProperties", SETTINGS + "fitLoaderToFormat()V"),
            MAIN),
        new Patch(
            "job-logs",
            "the logs of -continuous stay empty",
            host -> host.isGenerator() && !host.isLegacy(),
            filterResult(
                "getEvoLogger",
                "hmx/compat/runs/JobLogs.revive(Lorg/slf4j/Logger;)Lorg/slf4j/Logger;"),
            "org/evosuite/utils/LoggingUtils"));
  }

  private static List<Patch> statuses() {
    return Arrays.asList(
        status(
            onEntry("main", VERDICT + "begin([" + STRING + ")V")
                .and(redirectIn("main", "java/lang/System.exit", VERDICT + "exit(I)V")),
            MAIN),
        status(
            filterResult("buildErrorResult", ERRORS + "send(" + RESULT + ")" + RESULT),
            "org/evosuite/result/TestGenerationResultBuilder"),
        status(
            redirectIn(
                "generateTestSuite",
                "java/lang/Throwable.toString",
                ERRORS + "describe(Ljava/lang/Throwable;)" + STRING),
            "org/evosuite/TestSuiteGenerator"),
        new Patch(
            "exit-status",
            "-continuous passes over a class that cannot initialize",
            host -> host.isGenerator() && (host.isLegacy() || host.version().equals("1.1.0")),
            redirectIn(
                "getCutsToAnalyze",
                "java/lang/Class.forName",
                CLASS_PATHS + "load(" + STRING + ")Ljava/lang/Class;"),
            "org/evosuite/continuous/project/ProjectAnalyzer"),
        status(onEntry("execute", VERDICT + "noteUsage()V"), MODES + "Help"),
        status(
            redirect(
                GENERATION + ".generateTests",
                ATTEMPTS
                    + "generate(Lorg/evosuite/Properties$Strategy;"
                    + STRING
                    + LIST
                    + ")"
                    + LIST),
            GENERATION),
        status(
            redirect(COVERAGE + ".measureCoverage", ATTEMPTS + "measure(" + STRING + LIST + ")V"),
            COVERAGE),
        status(
            onEntry(
                    "evosuite_informChangeOfStateInClient",
                    ATTEMPTS + "noteState(" + STRING + OBJECT + ")V")
                .and(
                    onEntry(
                        "evosuite_collectTestGenerationResult",
                        ERRORS + "receive(" + STRING + LIST + ")V"))
                .and(
                    onEntry(
                        "evosuite_collectStatistics(" + STRING + "Lorg/evosuite/statistics/",
                        ATTEMPTS + "noteStatistic(" + STRING + OBJECT + ")V")),
            "org/evosuite/rmi/service/MasterNodeImpl"),
        status(
            onEntry(
                "handleProcessError",
                ATTEMPTS + "noteFailedJob(Lorg/evosuite/continuous/job/JobDefinition;)V"),
            "org/evosuite/continuous/job/JobHandler"));
  }

  private static List<Patch> results() {
    String writer = "org/evosuite/junit/writer/TestSuiteWriter";
    String queue = "java/util/concurrent/BlockingQueue";
    Rewrite noteLoss = onEntry("didClientJVMCrash", "hmx/compat/runs/Revival.noteLoss()V");
    String warning = "(Lorg/slf4j/Logger;" + STRING + ")V";
    return Arrays.asList(
        new Patch(
            "delivery",
            "an edited suite is overwritten, and one that cannot be written goes unnoticed",
            Host::isGenerator,
            redirect(
                writer + ".writeTestSuite",
                "hmx/compat/runs/Delivery.write(L"
                    + writer
                    + ";"
                    + STRING
                    + STRING
                    + LIST
                    + ")"
                    + LIST),
            "org/evosuite/TestSuiteGenerator"),
        status(
            redirect("org/slf4j/Logger.warn", ATTEMPTS + "noteLostRow" + warning),
            "org/evosuite/statistics/backend/CSVStatisticsBackend"),
        revival(Host::isLegacy, noteLoss, "org/evosuite/utils/ExternalProcessHandler"),
        revival(
            host -> !host.isLegacy(), noteLoss, "org/evosuite/utils/ExternalProcessGroupHandler"),
        revival(
            host -> true,
            skipIf("writeStatistics", "hmx/compat/runs/Revival.isDue()Z"),
            "org/evosuite/statistics/SearchStatistics"),
        new Patch(
            "progress-reports",
            "a search can log 'Cannot inform master', and wait three seconds at its end",
            host -> host.isGenerator() && host.isRelease(),
            redirect(queue + ".offer", PROGRESS + "offerCopy(L" + queue + ";" + OBJECT + ")Z")
                .and(
                    redirect(
                        "java/lang/Thread.join", PROGRESS + "awaitSender(Ljava/lang/Thread;J)V")),
            "org/evosuite/statistics/StatisticsListener"),
        new Patch(
            "slight-overruns",
            "a short budget gets 'Phase SEARCH lasted too long'",
            Host::isGenerator,
            redirectIn(
                "updateState",
                "org/slf4j/Logger.warn(" + STRING + ")",
                PROGRESS + "warn" + warning),
            "org/evosuite/TimeController"));
  }

  private static Patch revival(Predicate<Host> applies, Rewrite rewrite, String type) {
    return new Patch(
        "revival",
        "a call that crashes the client's JVM costs the whole suite",
        applies.and(Host::isGenerator),
        rewrite,
        type);
  }

  private static Patch status(Rewrite rewrite, String type) {
    return new Patch(
        "exit-status", "a run that fails ends with status 0", Host::isGenerator, rewrite, type);
  }

  private static Patch onThread(boolean legacy, String starter) {
    return new Patch(
        "client-on-thread",
        "client_on_thread ignores the strategy, and from 1.1.0 crashes with the defaults",
        host -> host.isGenerator() && host.isLegacy() == legacy,
        onEntry("startProcess([" + STRING, SETTINGS + "applyOnThread([" + STRING + ")V"),
        starter);
  }

  private static boolean useGivenStrategy(MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      if (instruction instanceof FieldInsnNode
          && ((FieldInsnNode) instruction).name.equals("EVOSUITE")) {
        method.instructions.set(instruction, new VarInsnNode(Opcodes.ALOAD, 0));
        return true;
      }
    }
    return false;
  }
}
