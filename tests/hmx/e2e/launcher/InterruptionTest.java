package hmx.e2e.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import hmx.e2e.support.Disk;
import hmx.e2e.support.EvoSuite;
import hmx.e2e.support.EvoSuite.Via;
import hmx.e2e.support.Running;
import hmx.e2e.support.Slow;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Signals during a search that would otherwise run for an hour. */
class InterruptionTest {
  @TempDir private Path project;
  @TempDir private Path temp;

  @Test
  void sigtermEndsEveryJvm() {
    try (Running search = startSearch()) {
      assertThat(search.signal("TERM").finish().status()).isEqualTo(143);
      assertNothingLeft(search);
    }
  }

  @Test
  void ctrlCEndsTheSearchAndKeepsItsTests() {
    try (Running search = startSearch()) {
      search.pressCtrlC().finish().assertSucceeded();

      assertThat(project.resolve("evosuite-tests/subjects/Fraction_ESTest.java")).exists();
      assertNothingLeft(search);
    }
  }

  @Test
  void aSecondCtrlCEndsEveryJvmEvenIfTheyMissedBoth() {
    try (Running search = startSearch()) {
      search.signal("INT").awaitOutput("press Ctrl-C again").signal("INT");

      assertThat(search.finish().status()).isEqualTo(130);
      assertNothingLeft(search);
    }
  }

  @Slow
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void noJvmOutlivesAKilledLauncher(boolean clientOnThread) throws InterruptedException {
    try (Running search = startSearch(clientOnThread)) {
      search.signal("KILL").finish();

      Instant deadline = Instant.now().plus(Duration.ofSeconds(30));
      while (!search.alive().isEmpty() && Instant.now().isBefore(deadline)) {
        Thread.sleep(100);
      }
      assertThat(search.alive()).isEmpty();
    }
  }

  private Running startSearch() {
    return startSearch(false);
  }

  private Running startSearch(boolean clientOnThread) {
    Running search =
        EvoSuite.in(project)
            .via(Via.LAUNCHER)
            .subject("subjects.Fraction", 8)
            .hmx()
            .searchOnly()
            .option("search_budget", 3600)
            .option("client_on_thread", clientOnThread)
            .toolOptions("-Djava.io.tmpdir=" + temp)
            .command()
            .interruptible()
            .start();
    try {
      search.awaitOutput("Starting evolution");
      assertThat(search.alive()).as("launcher, master and client").hasSize(clientOnThread ? 2 : 3);
      return search;
    } catch (AssertionError e) {
      search.close();
      throw e;
    }
  }

  private void assertNothingLeft(Running search) {
    assertThat(search.alive()).isEmpty();
    assertThat(Disk.filesIn(temp)).isEmpty();
  }
}
