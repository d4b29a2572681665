package hmx.e2e;

import static hmx.e2e.support.Runs.assertCrossed;
import static hmx.e2e.support.Runs.assertNoComplaints;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hmx.e2e.support.Command;
import hmx.e2e.support.Disk;
import hmx.e2e.support.EvoSuite;
import hmx.e2e.support.Generation;
import hmx.e2e.support.Host;
import hmx.e2e.support.Jars;
import hmx.e2e.support.Jdk;
import hmx.e2e.support.OnEveryHost;
import hmx.e2e.support.OnEveryHostAndJdk;
import hmx.e2e.support.Outcome;
import hmx.e2e.support.Probe;
import hmx.e2e.support.Runs;
import hmx.e2e.support.Slow;
import hmx.e2e.support.Suite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each host on each JDK, with the class files of each Java. */
class CompatibilityTest {
  private static final int NO_SECURITY_MANAGER = 24;

  @TempDir Path folder;

  @OnEveryHostAndJdk
  void everyPatchFitsAndTheJvmAcceptsIt(Host host, Jdk jdk) {
    assumeRuns(host, jdk);
    Outcome outcome = probe("PatchProbe", host, jdk);

    assertThat(outcome.assertSucceeded().output())
        .contains("agent/AgentLoader", "testcase/execution/TestRunnable", "misfits []")
        .doesNotContain("HMX");
  }

  @OnEveryHostAndJdk
  void theNewestClassFilesGetASuiteWithMocksThatPasses(Host host, Jdk jdk) {
    assumeRuns(host, jdk);
    EvoSuite run = withEveryStep(host, jdk).hmx();
    if (jdk.feature() >= 21) {
      run.subject("subjects.java21.Calculator", jdk.feature());
    } else if (jdk.feature() >= 17) {
      run.subject("subjects.java17.Parcel", 17);
    } else if (jdk.feature() >= 11) {
      run.subject("subjects.java11.Ledger", 11);
    } else {
      run.subject("subjects.Coupon", 8);
    }

    assertWholeAndPassing(run.run(), jdk);
  }

  @OnEveryHost
  @Slow
  void java11ClassFilesDoSoWithTheFlagOff(Host host) {
    Jdk jdk = Jdk.current();

    assertWholeAndPassing(
        withEveryStep(host, jdk).subject("subjects.java11.Ledger", 11).run(), jdk);
  }

  @OnEveryHost
  void theMasterFindsTheProjectsFiles(Host host) {
    Path project = folder.resolve("project");
    Disk.write(project.resolve("marker.txt"), "");

    Outcome outcome = probe("ClassPathProbe", host, Jdk.current(), project, "marker.txt");

    assertThat(outcome.assertSucceeded().output()).contains("found true");
  }

  @OnEveryHost
  void aTimedOutTestDoesNotKeepTheNextFromStarting(Host host) {
    assumeTrue(Jdk.current().feature() <= 17, "needs a Security Manager without further flags");

    Outcome outcome = probe("StragglerProbe", host, Jdk.current());

    assertThat(outcome.assertSucceeded().output()).contains("inspected 7", "in a test true");
  }

  @Slow
  @OnEveryHost
  void aModularMultiReleaseJarDoesNoHarm(Host host) {
    Path base = compileEdition("base");
    Path versioned = compileEdition("versioned");
    Path jar = folder.resolve("editions.jar");
    Command.of(Jdk.current().home().resolve("bin/jar"), "--create", "--file", jar)
        .args("-C", base, ".", "--release", 11, "-C", versioned, ".")
        .run()
        .assertSucceeded();

    Generation generation =
        Runs.brief(folder).host(host).args("-target", jar, "-projectCP", jar).hmx().run();

    assertThat(generation.output()).contains("Found 1 matching classes", "* HMX:");
    assertThat(generation.output()).doesNotContain("ERROR", "unstable");
    assertThat(Disk.read(folder.resolve("evosuite-tests/editions/Edition_ESTest.java")))
        .contains("assertEquals(\"versioned\"");
  }

  @OnEveryHost
  void aClassFileTooNewForTheJdkIsRefused(Host host) throws IOException {
    EvoSuite run = Runs.search(folder).host(host).option("multi_level_crossover", false);
    Path file = folder.resolve("classes/subjects/Fraction.class");
    int release = Jdk.current().feature() + 1;
    byte[] bytes = Files.readAllBytes(file);
    bytes[7] = (byte) (44 + release);
    Files.write(file, bytes);

    run.run().outcome().assertRefused("compiled for Java " + release, "JAVA_HOME", "--release");
  }

  @OnEveryHost
  void theSandboxIsNeverDroppedSilently(Host host) {
    Jdk modern = withoutSecurityManager();
    EvoSuite run = Runs.search(folder).host(host).option("multi_level_crossover", false);

    run.jdk(modern).run().outcome().assertRefused("-Dsandbox=false", "unconfined");
    // Clients start from JAVA_HOME, whichever JDK runs the master.
    run.jdk(Jdk.current()).env("JAVA_HOME", modern.home());
    run.run().outcome().assertRefused("JDK " + modern.feature(), "-Dsandbox=false");
  }

  @Slow
  @Test
  void aSuiteThatAsksForTheSandboxRunsWithoutItOnlyByConsent() {
    Jdk modern = withoutSecurityManager();
    Suite suite = Runs.search(folder).run().suite().jdk(modern);

    Outcome refused = suite.run();

    assertThat(refused.status()).isNotZero();
    assertThat(refused.output()).contains("-Dsandbox=false", "unconfined", "Tests run: 0");
    suite.jvmFlags("-Dsandbox=false").assertPasses();
  }

  @Test
  void aJdkWithoutAReleaseFileIsAskedForItsVersion() {
    EvoSuite run = Runs.brief(folder).subject("subjects.java11.Ledger", 11).searchOnly();

    run.env("JAVA_HOME", withoutReleaseFile(Jdk.current())).run().outcome().assertSucceeded();

    Jdk modern = withoutSecurityManager();
    run.env("JAVA_HOME", withoutReleaseFile(modern)).run().outcome().assertRefused(modern + " (");
  }

  @Test
  void aClientOnAnotherJdkGetsItsSecurityManager() {
    Jdk optIn = Jdk.find("a JDK from 18 to 23", CompatibilityTest::needsSecurityManagerFlag);

    assertCrossed(Runs.search(folder).env("JAVA_HOME", optIn.home()).run());
    Runs.search(folder)
        .jdk(optIn)
        .option("client_on_thread", true)
        .run()
        .outcome()
        .assertRefused("-Djava.security.manager=allow");
  }

  @Test
  void aRuntimeWithoutACompilerIsRefusedBeforeTheSearch() {
    Jdk runtime = Jdk.find("a runtime without javac", jdk -> !jdk.hasCompiler());

    Runs.search(folder)
        .jdk(runtime)
        .option("junit_check", null)
        .run()
        .outcome()
        .assertRefused("no compiler", "-Djunit_check=false");
  }

  @OnEveryHost
  void aHostWithoutTheSeamsIsRefused(Host host) {
    String algorithm = "org/evosuite/ga/metaheuristics/GeneticAlgorithm.class";
    Path unknown =
        Jars.altered(
            host.jar(),
            folder.resolve("evosuite-unknown.jar"),
            root ->
                Jars.replace(
                    root.resolve(algorithm), "setCrossOverFunction", "useCrossOverFunction"));

    Runs.search(folder)
        .host(new Host(unknown))
        .run()
        .outcome()
        .assertRefused("lacks what HMX attaches to: crossover");
  }

  @Test
  void aPatchThatOnlyTheClientMissesIsNamedToTheUser() {
    String handler = "org/evosuite/testcase/execution/TimeoutHandler.class";
    Path unknown =
        Jars.altered(
            Host.central().jar(),
            folder.resolve("evosuite-unknown.jar"),
            root -> Jars.replace(root.resolve(handler), "CpuBasedTimeout", "CpuBasedTimeOut"));

    Generation generation = Runs.search(folder).host(new Host(unknown)).run();

    assertThat(generation.outcome().assertSucceeded().output())
        .containsOnlyOnce("HMX warning: the patch 'cpu-time-outs' does not fit");
  }

  private static void assumeRuns(Host host, Jdk jdk) {
    assumeTrue(jdk.feature() >= 11 || host.isRelease(), "the development version needs JDK 11");
  }

  private Outcome probe(String name, Host host, Jdk jdk, Object... arguments) {
    return Probe.run(name, folder, host, jdk, arguments);
  }

  private EvoSuite withEveryStep(Host host, Jdk jdk) {
    return Runs.brief(folder)
        .host(host)
        .jdk(jdk)
        .overTests()
        .args("-seed", 1)
        .option("sandbox", jdk.feature() < NO_SECURITY_MANAGER)
        .option("junit_check", jdk.hasCompiler())
        .option("criterion", "BRANCH:WEAKMUTATION")
        .option("search_budget", 15)
        .option("p_functional_mocking", 0.5)
        .option("functional_mocking_percent", 0)
        .option("p_reflection_on_private", 0.2)
        .option("reflection_start_percent", 0)
        .option("output_variables", "Coverage,Mutants,MutationScore");
  }

  private static void assertWholeAndPassing(Generation generation, Jdk jdk) {
    generation.outcome().assertSucceeded();
    assertNoComplaints(generation);
    assertThat(generation.statistic("MutationScore")).isPositive();
    Suite suite = generation.suite();
    assertThat(suite.source())
        .containsPattern("mock\\((Auditor|Coupon.Rates).class")
        .contains("assert");
    if (needsSecurityManagerFlag(jdk)) {
      suite.jvmFlags("-Djava.security.manager=allow");
    }
    suite.jvmFlags(Runs.SHORT_LIVED.toArray(String[]::new)).assertPasses();
  }

  private Path compileEdition(String name) {
    Path sources = folder.resolve(name + "-sources");
    String edition =
        "package editions; public class Edition { public static String name() { return \"%s\"; } }";
    List<Path> files =
        List.of(
            Disk.write(sources.resolve("module-info.java"), "module editions {}"),
            Disk.write(sources.resolve("editions/Edition.java"), edition.formatted(name)));
    Jdk.current().compile(files, folder.resolve(name), "--release", 11);
    return folder.resolve(name);
  }

  private Path withoutReleaseFile(Jdk jdk) {
    Path home = folder.resolve("jdk" + jdk.feature());
    String script = "#!/bin/sh\nexec '" + jdk.home().resolve("bin/java") + "' \"$@\"\n";
    assertThat(Disk.write(home.resolve("bin/java"), script).toFile().setExecutable(true)).isTrue();
    return home;
  }

  private static Jdk withoutSecurityManager() {
    return Jdk.find("a JDK 24 or later", jdk -> jdk.feature() >= NO_SECURITY_MANAGER);
  }

  private static boolean needsSecurityManagerFlag(Jdk jdk) {
    return jdk.feature() >= 18 && jdk.feature() < NO_SECURITY_MANAGER;
  }
}
