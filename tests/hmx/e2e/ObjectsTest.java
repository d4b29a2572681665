package hmx.e2e;

import static hmx.e2e.support.Runs.assertCrossed;
import static org.assertj.core.api.Assertions.assertThat;

import hmx.e2e.support.Generation;
import hmx.e2e.support.Host;
import hmx.e2e.support.OnEveryHost;
import hmx.e2e.support.Runs;
import hmx.e2e.support.Slow;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** The extended preset builds the objects and mocks that the code asks for. */
class ObjectsTest {
  private static final List<String> ANSWERS =
      List.of("crate", "drum", "stacked", "codes", "upright", "arrived");

  @TempDir Path folder;

  @Slow
  @OnEveryHost
  void reachesWhatNeedsSubtypesViewsAndDeepMocksInASuiteThatPasses(Host host) {
    Generation generation =
        Runs.brief(folder)
            .host(host)
            .subject("subjects.Depot", 8)
            .overTests()
            .hmx()
            .args("-seed", 1)
            .option("search_budget", 100)
            .option("chromosome_length", 40)
            .option("functional_mocking_percent", 0)
            .option("reflection_start_percent", 0)
            .option("p_reflection_on_private", 0)
            .option("assertion_strategy", "ALL")
            .run();

    String source = assertCrossed(generation).suite().source();
    assertThat(ANSWERS).allMatch(answer -> source.contains("assertEquals(\"" + answer + "\""));
    generation.suite().assertPasses();
  }
}
