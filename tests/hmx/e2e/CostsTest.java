package hmx.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import hmx.e2e.support.Disk;
import hmx.e2e.support.EvoSuite;
import hmx.e2e.support.Generation;
import hmx.e2e.support.Host;
import hmx.e2e.support.Jdk;
import hmx.e2e.support.OnEveryHost;
import hmx.e2e.support.Runs;
import hmx.e2e.support.Slow;
import hmx.e2e.support.Subject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.io.TempDir;

/** No class costs a run its suite, or the machine its memory. */
class CostsTest {
  @TempDir Path folder;

  @Slow
  @OnEveryHost
  void endlessLoopsVastArraysAndHugePatternsCostOnlyThemselves(Host host) {
    Generation generation = run(host).subject("subjects.Greedy", 8).run();

    generation.outcome().assertSucceeded();
    assertThat(generation.suite().source())
        .contains("\"address\"", "\"calm\"", "\"modest0\"")
        .doesNotContain("\"vast\"", "hoard(7)");
    generation.suite().assertPasses();
  }

  @Slow
  @OnEveryHost
  void theHeapIsBoundedUnlessTheUserSaysOtherwise(Host host) {
    Subject subject =
        compile(
            "static String heap() { return java.lang.management.ManagementFactory.getMemoryMXBean()"
                + ".getHeapMemoryUsage().getMax() > 800 << 20 ? \"roomy\" : \"bounded\"; }");
    EvoSuite run = run(host).subject(subject).option("junit_check", false);

    assertThat(run.run().suite().source()).contains("\"bounded\"");
    assertThat(run.args("-mem", 1200).run().suite().source()).contains("\"roomy\"");
  }

  @Slow
  @OnEveryHost
  void aMethodThatIsTooLargeIsNamedAndTheRestIsTested(Host host) {
    // Too large at a glance, once it has probes, and only with the mutants for the assertions.
    String keys = each(1500, "case \"k#\": return #;");
    String cases = each(1400, "case #: return 1#;");
    String conditions = each(490, "if (x == 1#) return x;");
    Subject subject =
        compile(
            "static int small(int x) { return x > 3 ? keys(\"k9\") : 77; }"
                + ("static int keys(String s) { switch (s) {" + keys + "} return -1; }")
                + ("static int cases(int x) { switch (x) {" + cases + "} return 0; }")
                + ("static int conditions(int x) {" + conditions + "return -5; }"));

    Generation generation = run(host).subject(subject).option("search_budget", 1).run();

    generation.outcome().assertSucceeded();
    assertThat(generation.output())
        .containsOnlyOnce("Large.keys is too large")
        .containsOnlyOnce("Large.cases is too large")
        .doesNotContain("ERROR");
    assertThat(generation.suite().source())
        .contains("assertEquals(9, ", "assertEquals(77, ", "Large.conditions(");
    generation.suite().assertPasses();
  }

  @Slow
  @OnEveryHost
  void aThousandMethodsFitInHalfAGigabyte(Host host) {
    Subject subject = compile(each(1000, "public int m#(int x) { return x == # ? 1 : 0; }"));

    Generation generation =
        run(host)
            .subject(subject)
            .args("-mem", 512)
            .option("criterion", "LINE:BRANCH:WEAKMUTATION:OUTPUT:METHOD:CBRANCH")
            .option("search_budget", 3)
            .run();

    Runs.assertNoComplaints(Runs.assertCrossed(generation));
    assertThat(generation.output()).containsPattern("confirmed \\d{2,} tests");
  }

  @Slow
  @OnEveryHost
  void manyFieldsOfOneTypeCostNoMethodItsTests(Host host) {
    // Any field could replace each x: too many mutants for chain, and for a class file.
    Subject subject =
        compile(
            each(100, "public static int f#;")
                + ("public static int chain(int x) { return " + each(25, "x ^") + "7777; }")
                + each(100, "public static int m#(int x) { return " + each(8, "x ^") + "1#; }"));

    Generation generation =
        run(host).subject(subject).option("criterion", "BRANCH:WEAKMUTATION").run();

    Runs.assertNoComplaints(Runs.assertCrossed(generation));
    assertThat(generation.suite().source())
        .contains("Large.chain(", "assertEquals(10, ", "assertEquals(199, ");
    generation.suite().assertPasses();
  }

  @Slow
  @OnEveryHost
  void aHandlerOfLogsLeavesNoFileInTheWorkingFolder(Host host) {
    Subject subject =
        compile(
            "static void open() throws Exception {"
                + " new java.util.logging.FileHandler().close(); }");

    Generation generation = run(host).subject(subject).option("junit_check", false).run();

    assertThat(generation.suite().source()).contains("Large.open()");
    assertThat(folder).isDirectoryNotContaining("glob:**.tmp_file*");
  }

  private EvoSuite run(Host host) {
    Assumptions.assumeTrue(host.isRelease(), "the cures are for the releases");
    return Runs.brief(folder).host(host).overTests().hmx().args("-seed", 1);
  }

  private Subject compile(String members) {
    Path file =
        Disk.write(
            folder.resolve("Large.java"), "package big; public class Large {" + members + "}");
    Path classes = folder.resolve("classes");
    Jdk.compilerFor(8).compile(List.of(file), classes, "--release", 8, "-g");
    return new Subject("big.Large", List.of(classes));
  }

  private static String each(int count, String line) {
    return IntStream.range(0, count)
        .mapToObj(number -> line.replace("#", "" + number) + "\n")
        .collect(Collectors.joining());
  }
}
