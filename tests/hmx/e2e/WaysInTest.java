package hmx.e2e;

import static hmx.e2e.support.Runs.assertCrossed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import hmx.e2e.support.Build;
import hmx.e2e.support.Disk;
import hmx.e2e.support.EvoSuite;
import hmx.e2e.support.EvoSuite.Via;
import hmx.e2e.support.Generation;
import hmx.e2e.support.Host;
import hmx.e2e.support.Jdk;
import hmx.e2e.support.OnEveryHost;
import hmx.e2e.support.Runs;
import hmx.e2e.support.Slow;
import hmx.e2e.support.Subject;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The recipes of docs/pipelines.md for the command line. */
class WaysInTest {
  @TempDir Path folder;

  @Test
  void javaToolOptionsIsEnough() {
    assertCrossed(Runs.search(folder).via(Via.JAVA_TOOL_OPTIONS).run());
  }

  @Slow
  @OnEveryHost
  void everyWayAtOnceAttachesOnceBesideJacoco(Host host) {
    Path coverage = folder.resolve("jacoco.exec");
    String jacoco = "-javaagent:" + Build.dependencies("jacoco").get(0);

    Generation generation =
        Runs.brief(folder)
            .host(host)
            .subject("subjects.Fraction", 8)
            .hmx()
            .via(Via.values())
            .toolOptions(jacoco + "=output=none,includes=hmx.*:org.evosuite.Properties")
            .run();

    assertThat(assertCrossed(generation).output())
        .containsOnlyOnce(" crossovers, ")
        .containsOnlyOnce("* HMX: confirmed");
    generation
        .suite()
        .jvmFlags(jacoco + "=includes=subjects.*,destfile=" + coverage)
        .assertPasses();
    assertThat(coverage).isNotEmptyFile();
  }

  @Slow
  @OnEveryHost
  void prefixSearchesEachClassAndCountsItAlone(Host host) {
    Path classes = folder.resolve("classes");
    Subject.compile("subjects.Fraction", 8, classes);
    Path twin =
        Disk.write(
            folder.resolve("Twin.java"),
            Disk.read(Build.source("tests/subjects/Fraction.java")).replace("Fraction", "Twin"));
    Jdk.current().compile(List.of(twin), classes, "--release", 8);

    Generation generation =
        searchOf(host, "-prefix", "subjects", "-projectCP", classes, "-generateSuite")
            .option("algorithm", "MONOTONIC_GA")
            .option("output_variables", "TARGET_CLASS,hmx_crossovers")
            .run();

    List<String> ends =
        assertCrossed(generation).output().lines().filter(l -> l.startsWith("* HMX:")).toList();
    assertThat(generation.output())
        .contains("* Class 1 of 2", "* Class 2 of 2, about ")
        .contains("* 2 of 2 classes got a suite", "*   subjects.Twin: a suite");
    assertThat(ends).hasSize(2);
    assertThat(ends.get(1))
        .startsWith("* HMX: " + generation.statistics().get("hmx_crossovers") + " ");
  }

  @Slow
  @OnEveryHost
  void anEntryWithoutClassesIsSkipped(Host host) {
    Path classes = folder.resolve("classes");
    Subject.compile("subjects.Fraction", 8, classes);
    String both = Disk.classPath(List.of(classes, Disk.write(folder.resolve("a.pom"), "<a/>")));

    Generation generation = searchOf(host, "-class", "subjects.Fraction", "-projectCP", both).run();

    assertThat(generation.outcome().assertSucceeded().output())
        .contains("a.pom, which holds no classes");
  }

  @OnEveryHost
  @Slow
  void continuousHandsHmxToItsJobs(Host host) {
    Path classes = folder.resolve("classes");
    Subject.compile("subjects.Fraction", 8, classes);

    searchOf(host, "-continuous", "execute", "-target", classes, "-projectCP", classes)
        .option("ctg_time_per_class", 30)
        .option("ctg_cores", 1)
        .option(
            "output_variables",
            "TARGET_CLASS,Size,Length,Total_Time,BranchCoverage,BranchCoverageBitString,"
                + "hmx_values_changed")
        .option(
            "ctg_extra_args",
            "-Dstopping_condition=MaxGenerations -Dsearch_budget=10 -Dpopulation=10")
        .run()
        .outcome()
        .assertSucceeded();

    List<Path> files = Disk.filesIn(folder.resolve(".evosuite"));
    assertThat(files.stream().filter(file -> file.endsWith("statistics.csv")).map(Disk::read))
        .singleElement()
        .asString()
        .containsPattern(",hmx_values_changed\\R.*,[1-9]\\d*\\R");
    assertThat(files).anyMatch(file -> file.endsWith("best-tests/subjects/Fraction_ESTest.java"));
  }

  @OnEveryHost
  void clientOnThreadReportsItsCounters(Host host) {
    Generation generation =
        Runs.search(folder)
            .host(host)
            .args("-generateSuite")
            .option("algorithm", "MONOTONIC_GA")
            .option("client_on_thread", true)
            .option("output_variables", "Coverage,hmx_crossovers")
            .run();

    assertThat(assertCrossed(generation).statistic("hmx_crossovers")).isPositive();
  }

  @OnEveryHost
  void parallelClientsEachCross(Host host) {
    assumeFalse(host.version().equals("1.0.6"), "1.0.6 has no parallel clients");

    Generation generation =
        Runs.search(folder)
            .host(host)
            .option("algorithm", "MOSA")
            .option("num_parallel_clients", 2)
            .run();

    assertThat(assertCrossed(generation).output().lines())
        .filteredOn(line -> line.startsWith("* HMX:"))
        .hasSize(2);
    assertThat(generation.suite().source()).contains("new Fraction");
  }

  private EvoSuite searchOf(Host host, Object... arguments) {
    return Runs.brief(folder).host(host).args(arguments).searchOnly().hmx();
  }
}
