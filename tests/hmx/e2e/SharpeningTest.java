package hmx.e2e;

import static hmx.e2e.support.Runs.assertCrossed;
import static hmx.e2e.support.Runs.assertNoComplaints;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hmx.e2e.support.Build;
import hmx.e2e.support.Disk;
import hmx.e2e.support.Generation;
import hmx.e2e.support.Host;
import hmx.e2e.support.Jdk;
import hmx.e2e.support.OnEveryHost;
import hmx.e2e.support.Runs;
import hmx.e2e.support.Slow;
import hmx.e2e.support.Suite;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A suite is judged by faults that are put into the source after it was written. */
class SharpeningTest {
  private static final List<Fault> FAULTS =
      List.of(
          new Fault("start + step", "start - step"),
          new Fault("near * far", "(near + far)"),
          new Fault("out - back", "out + back"),
          new Fault("+ tons % axles", "- tons % axles"));

  @TempDir Path folder;

  private record Fault(String right, String wrong) {}

  @OnEveryHost
  void theSuiteCatchesFaultsInListsArraysAndState(Host host) {
    assumeTrue(host.isRelease(), "sharpening is for the releases");
    Generation generation = generate(host, true);
    Suite suite = generation.suite().jvmFlags(Runs.SHORT_LIVED.toArray(String[]::new));

    assertThat(generation.output()).containsPattern("[1-9]\\d* more with further assertions");
    suite.assertPasses();
    assertThat(FAULTS).allMatch(fault -> isCaught(suite, fault));
  }

  @Slow
  @Test
  void withoutItTheContentOfAnArrayGoesUnseen() {
    Generation generation = generate(Host.central(), false);
    Suite suite = generation.suite().jvmFlags(Runs.SHORT_LIVED.toArray(String[]::new));

    assertThat(generation.output()).doesNotContain("further assertions");
    assertThat(isCaught(suite, FAULTS.get(1))).isFalse();
  }

  private Generation generate(Host host, boolean sharpen) {
    Generation generation =
        Runs.brief(folder)
            .host(host)
            .subject("subjects.Route", 8)
            .overTests()
            .hmx()
            .args("-seed", 1)
            .option("criterion", null)
            .option("search_budget", 30)
            .option("hmx_sharpen", sharpen)
            .option("functional_mocking_percent", 0)
            .option("reflection_start_percent", 0)
            .run();
    assertNoComplaints(assertCrossed(generation));
    return generation;
  }

  private boolean isCaught(Suite suite, Fault fault) {
    String source = Disk.read(Build.source("tests/subjects/Route.java"));
    assertThat(source).contains(fault.right());
    Path faulty =
        Disk.write(folder.resolve("Route.java"), source.replace(fault.right(), fault.wrong()));
    Jdk.current().compile(List.of(faulty), folder.resolve("classes"), "--release", 8);
    String output = suite.run().stdout();
    assertThat(output).containsPattern("OK \\(|Tests run: [1-9]");
    return output.contains("FAILURES");
  }
}
