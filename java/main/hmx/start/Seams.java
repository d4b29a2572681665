package hmx.start;

import static hmx.agent.Options.ifExtended;
import static hmx.patch.Rewrites.atCalls;
import static hmx.patch.Rewrites.call;
import static hmx.patch.Rewrites.code;
import static hmx.patch.Rewrites.filterArgument;
import static hmx.patch.Rewrites.onEntry;
import static hmx.patch.Rewrites.redirect;
import static hmx.patch.Rewrites.skipIf;

import hmx.patch.Host;
import hmx.patch.Patch;
import hmx.patch.Rewrite;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** The places where HMX attaches to EvoSuite. */
final class Seams {
  private static final String STRING = "Ljava/lang/String;";
  private static final String OBJECT = "Ljava/lang/Object;";
  private static final String CROSSOVER = "Lorg/evosuite/ga/operators/crossover/CrossOverFunction;";
  private static final String STRATEGY = "org/evosuite/strategy/TestGenerationStrategy";

  private static final String PROPERTIES = "org/evosuite/Properties";
  private static final String MODES = "org/evosuite/executionmode/";
  private static final String PROCESS_HANDLER = "org/evosuite/utils/ExternalProcessHandler";
  private static final String GROUP_HANDLER = "org/evosuite/utils/ExternalProcessGroupHandler";

  private Seams() {}

  static List<Patch> all() {
    List<Patch> table = new ArrayList<>(options());
    table.addAll(processes());
    table.addAll(search());
    table.addAll(observation());
    return table;
  }

  private static List<Patch> options() {
    return Arrays.asList(
        seam(
            "command-line",
            "a mistyped option ends in a stack trace",
            onEntry("parseCommandLine", "hmx/agent/Options.checkArguments([" + STRING + ")V"),
            "org/evosuite/EvoSuite"),
        seam(
            "parameters",
            "HMX's options are unknown",
            redirect(
                "java/lang/Class.getFields",
                "hmx/evosuite/options/Parameters.fieldsOf(Ljava/lang/Class;)[Ljava/lang/reflect/Field;"),
            PROPERTIES,
            MODES + "ListParameters"),
        seam(
            "option-values",
            "bad values go unnoticed",
            filterArgument(
                "setValue(" + STRING + STRING,
                "hmx/agent/Options.accept(" + STRING + STRING + ")" + STRING),
            PROPERTIES),
        seam(
            "options-file",
            "mistakes in evosuite.properties go unnoticed",
            redirect(
                "java/util/Properties.load(Ljava/io/InputStream;",
                "hmx/agent/OptionsFile.load(Ljava/util/Properties;Ljava/io/InputStream;)V"),
            PROPERTIES));
  }

  private static List<Patch> processes() {
    return Arrays.asList(
        seam(
            "preflight",
            "a run that cannot work fails late",
            onEntry("executeTestGeneration", "hmx/evosuite/options/Preflight.check()V"),
            MODES + "TestGeneration"),
        seam(
            "continuous-preflight",
            "a run that cannot work fails late",
            onEntry("execute", "hmx/evosuite/options/Preflight.checkContinuous()V"),
            "org/evosuite/continuous/ContinuousTestGeneration"),
        seam(
            "target-preflight",
            "a class that the JDK cannot run fails late",
            onEntry(
                "generateTests", "hmx/compat/Requirements.checkTarget(" + OBJECT + STRING + ")V"),
            MODES + "TestGeneration"),
        clients("client", host -> host.has(PROCESS_HANDLER), PROCESS_HANDLER),
        clients("clients", host -> host.isGenerator() && !host.has(PROCESS_HANDLER), GROUP_HANDLER),
        children("jobs", Host::isGenerator, "org/evosuite/continuous/job/JobHandler"),
        children("maven", host -> !host.isPresent(), "org/evosuite/maven/util/EvoSuiteRunner"));
  }

  private static List<Patch> search() {
    return Arrays.asList(
        seam(
            "search",
            "HMX never starts",
            redirect(
                STRATEGY + ".generateTests",
                "hmx/evosuite/Search.run(L"
                    + STRATEGY
                    + ";)Lorg/evosuite/testsuite/TestSuiteChromosome;"),
            "org/evosuite/TestSuiteGenerator"),
        seam(
            "crossover",
            "HMX never crosses",
            filterArgument(
                "setCrossOverFunction", "hmx/evosuite/Search.wrap(" + CROSSOVER + ")" + CROSSOVER),
            "org/evosuite/ga/metaheuristics/GeneticAlgorithm"),
        evaluations(Host::isGenerator, "GeneticAlgorithm"),
        evaluations(host -> host.isGenerator() && host.isLegacy(), "mosa/AbstractMOSA"),
        seam(
            "counters",
            "HMX's counters stay 0",
            filterArgument(
                "setValue(" + STRING + OBJECT,
                "hmx/evosuite/options/Counters.receive(" + STRING + OBJECT + ")" + OBJECT),
            PROPERTIES),
        seam(
            "counters-reset",
            "HMX's counters add up over classes",
            onEntry("clearInstance", "hmx/evosuite/options/Counters.reset()V"),
            "org/evosuite/statistics/SearchStatistics"));
  }

  private static Patch seam(String name, String symptom, Rewrite rewrite, String... classes) {
    return new Patch(name, symptom, Host::isGenerator, rewrite, classes);
  }

  /** What the extended preset sees of running code. Without it, that code is left as it is. */
  private static List<Patch> observation() {
    String probes = "hmx/evosuite/observe/Probes.";
    Rewrite tracer =
        onEntry("checkTimeout", probes + "tick()V")
            .and(skipIf("passedLine", probes + "line(" + STRING + STRING + "I)Z"))
            .and(skipIf("passedMutation", probes + "mutant(DI)Z"));
    for (String sides : Arrays.asList("I", "II", OBJECT, OBJECT + OBJECT)) {
      tracer =
          tracer.and(skipIf("passedBranch(" + sides + "III)", probes + "branch(" + sides + "II)Z"));
    }
    for (String probe :
        Arrays.asList(
            "enteredMethod",
            "leftMethod",
            "returnValue",
            "passedDefinition",
            "passedUse",
            "passedFieldMethodCall")) {
      tracer = tracer.and(skipIf(probe, probes + "skip()Z"));
    }
    String loading = "hmx/evosuite/observe/Loading.";
    Rewrite loader =
        atCalls(
            "getTransformedBytes",
            "org/evosuite/instrumentation/BytecodeInstrumentation.transformBytes",
            each -> code(each.clone(null), call(loading + "addHooks([B)[B")));
    String skip = probes + "skip()Z";
    Rewrite regexes =
        skipIf("getDistance(" + STRING, skip)
            .and(skipIf("getRegexInstance", skip))
            .and(skipIf("getNonMatchingRegexInstance", skip));
    return Arrays.asList(
        seam(
            "trial-patterns",
            "trials are slow on patterns",
            ifExtended(regexes),
            "org/evosuite/instrumentation/RegexDistance"),
        seam(
            "trial-constants",
            "trials flood EvoSuite's pool of values",
            ifExtended(skipIf("addDynamicConstant", skip)),
            "org/evosuite/seeding/ConstantPoolManager"),
        seam(
            "probes",
            "the extended preset cannot aim at branches",
            ifExtended(tracer),
            "org/evosuite/testcase/execution/ExecutionTracer"),
        seam(
            "comparisons",
            "the extended preset cannot read comparisons",
            ifExtended(loader),
            "org/evosuite/instrumentation/InstrumentingClassLoader"));
  }

  private static Patch evaluations(Predicate<Host> applies, String algorithm) {
    return new Patch(
        "evaluations",
        "the extended preset does not adapt",
        applies,
        onEntry("notifyEvaluation", "hmx/evosuite/Search.evaluated(Lorg/evosuite/ga/Chromosome;)V"),
        "org/evosuite/ga/metaheuristics/" + algorithm);
  }

  private static Patch clients(String name, Predicate<Host> applies, String starter) {
    return new Patch(
        name,
        "clients run without HMX, or without their sandbox",
        applies,
        carryAgent("startClient")
            .and(onEntry("openServer", "hmx/compat/Requirements.checkSandbox()V")),
        starter);
  }

  private static Rewrite carryAgent(String hook) {
    return redirect(
        "java/lang/ProcessBuilder.start",
        "hmx/agent/Children." + hook + "(Ljava/lang/ProcessBuilder;)Ljava/lang/Process;");
  }

  private static Patch children(String name, Predicate<Host> applies, String starter) {
    return new Patch(
        name,
        "the JVMs that EvoSuite starts run without HMX",
        applies,
        carryAgent("start"),
        starter);
  }
}
