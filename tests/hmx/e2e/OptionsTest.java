package hmx.e2e;

import static hmx.e2e.support.Runs.assertCrossed;
import static org.assertj.core.api.Assertions.assertThat;

import hmx.e2e.support.Disk;
import hmx.e2e.support.EvoSuite;
import hmx.e2e.support.Generation;
import hmx.e2e.support.Host;
import hmx.e2e.support.OnEveryHost;
import hmx.e2e.support.Outcome;
import hmx.e2e.support.Runs;
import hmx.e2e.support.Subject;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** HMX's options, from each place that EvoSuite takes its own from. */
class OptionsTest {
  private static final String FILE = "evosuite-files/evosuite.properties";

  @TempDir Path folder;

  @ParameterizedTest(name = "{0}={1}")
  @CsvSource({
    "multi_level_crossover, ture, true or false",
    "data_crossover_prop, 1.5, from 0 to 1",
    "data_crossover_prop, NaN, from 0 to 1",
    "hmx_sbx_eta, -1, 0 or more",
    "hmx_preset, best, paper",
    "hmx_fast, yes, auto",
    "hmx_sharpen, auto, true or false",
    "hmx_sbx_center, midpoint, hmx_sbx_centre",
    "hmx_colour, red, hmx_preset",
  })
  void aMistakeStopsTheRunBeforeTheSearch(String key, String value, String accepted) {
    Outcome outcome = Runs.search(folder).option(key, value).run().outcome();

    outcome.assertRefused(key, accepted);
    assertThat(outcome.output()).doesNotContain("Starting");
  }

  @OnEveryHost
  void aMistakeInTheFileStopsTheRun(Host host) {
    Disk.write(folder.resolve(FILE), "\uFEFFhmx_prest=paper\r\n");
    Runs.search(folder)
        .host(host)
        .run()
        .outcome()
        .assertRefused("'hmx_prest'", "evosuite.properties", "Did you mean hmx_preset?");

    Disk.write(folder.resolve(FILE), "hmx_sbx_eta=2,5\n");
    Runs.search(folder).host(host).run().outcome().assertRefused("hmx_sbx_eta", "'2,5'");
  }

  @OnEveryHost
  void setupWritesAFileThatTurnsHmxOnAsAnEditorSavesIt(Host host) {
    Subject.compile("subjects.Fraction", 8, folder.resolve("classes"));
    EvoSuite.in(folder).host(host).args("-setup", "classes").run().outcome().assertSucceeded();
    String written = Disk.read(folder.resolve(FILE));
    assertThat(written).contains("#multi_level_crossover=false").doesNotContain("hmx_crossovers");
    String edited =
        written
            .replace("#multi_level_crossover=false", "multi_level_crossover = TRUE  ")
            .replace("#hmx_sbx_centre=midpoint", "hmx_sbx_centre=Printed\t");
    Disk.write(folder.resolve(FILE), "\uFEFF" + edited.replace("\n", "\r\n"));

    Generation generation =
        Runs.brief(folder)
            .host(host)
            .args("-class", "subjects.Fraction")
            .searchOnly()
            .option("output_variables", "Coverage,hmx_sbx_centre")
            .run();

    assertThat(assertCrossed(generation).statistics()).containsEntry("hmx_sbx_centre", "printed");
  }

  @OnEveryHost
  void listParametersListsThem(Host host) {
    Generation generation = Runs.brief(folder).host(host).args("-listParameters").run();

    assertThat(generation.outcome().assertSucceeded().output())
        .contains("multi_level_crossover", "data_crossover_prop", "hmx_preset", "hmx_sbx_centre");
  }
}
