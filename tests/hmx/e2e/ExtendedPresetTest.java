package hmx.e2e;

import static hmx.e2e.support.Runs.assertCrossed;
import static org.assertj.core.api.Assertions.assertThat;

import hmx.e2e.support.EvoSuite;
import hmx.e2e.support.Generation;
import hmx.e2e.support.Host;
import hmx.e2e.support.OnEveryHost;
import hmx.e2e.support.Runs;
import hmx.e2e.support.Slow;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

class ExtendedPresetTest {
  @TempDir Path folder;

  @Slow
  @OnEveryHost
  void learnsRepeatsWithItsSeedAndWritesASuiteThatPasses(Host host) {
    Generation first = assertCrossed(extended(host, "first").overTests().run());
    Generation second = extended(host, "second").overTests().run();

    assertThat(first.statistics().get("hmx_operators")).containsPattern("aim=[1-9]");
    assertThat(second.suite().source()).isEqualTo(first.suite().source());
    first.suite().assertPasses();
  }

  @OnEveryHost
  void crossesWholeSuites(Host host) {
    EvoSuite run = extended(host, "suites").searchOnly().args("-generateSuite");

    Generation generation = assertCrossed(run.option("algorithm", "MONOTONIC_GA").run());

    assertThat(generation.statistics().get("hmx_operators")).containsPattern("aim=[1-9]");
  }

  private EvoSuite extended(Host host, String name) {
    return Runs.brief(folder.resolve(name))
        .host(host)
        .subject("subjects.Fraction", 8)
        .hmx()
        .args("-seed", 7)
        .option("hmx_preset", "extended")
        // EvoSuite's choice between two equally good assertions does not always repeat.
        .option("assertions", false)
        .option("junit_check", false)
        .option("functional_mocking_percent", 0)
        .option("reflection_start_percent", 0)
        .option("output_variables", "Coverage,hmx_operators");
  }
}
