package hmx.shim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hmx.probes.observe.TimeOuts;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeoutException;
import org.evosuite.Properties;
import org.evosuite.testcase.execution.TestCaseExecutor.TimeoutExceeded;
import org.evosuite.testcase.execution.TimeoutHandler;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class TimeOutsTest {
  private static final long LONG_MILLIS = 120_000;

  private final ExecutorService executor = Executors.newCachedThreadPool();

  @BeforeEach
  void begin() {
    TimeOuts.begin();
  }

  @AfterEach
  void end() {
    TimeOuts.end();
    Search.begin();
    executor.shutdownNow();
  }

  private String run(Callable<String> test, long timeout) throws Exception {
    return TimeOuts.execute(new TimeoutHandler<>(), test, executor, timeout, false);
  }

  private static Callable<String> taking(long millis) {
    return () -> {
      Thread.sleep(millis);
      return "ended";
    };
  }

  @Test
  void aSlowTestEndsWhileNoneHasTimedOut() throws Exception {
    assertThat(run(taking(600), LONG_MILLIS)).isEqualTo("ended");
  }

  @Test
  void afterATimeOutASlowTestIsGivenUpOnUntilTheSearchEnds() throws Exception {
    final int usualPause = Properties.SHUTDOWN_TIMEOUT;
    TimeOuts.begin();
    assertThatThrownBy(() -> run(taking(LONG_MILLIS), 1000)).isInstanceOf(TimeoutException.class);

    assertThatThrownBy(() -> run(taking(LONG_MILLIS / 2), LONG_MILLIS))
        .isInstanceOf(TimeoutException.class);
    TimeOuts.end();
    assertThat(run(taking(600), LONG_MILLIS)).isEqualTo("ended");
    assertThat(Properties.SHUTDOWN_TIMEOUT).isEqualTo(usualPause);
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void eachTestCountsItsMockCallsFromZeroUnderCpuTimeOutsToo() throws Exception {
    Callable<String> asking =
        () -> {
          TimeOuts.countMockCall();
          return "ended";
        };

    for (int i = 0; i < 1000; i++) {
      assertThat(TimeOuts.execute(new TimeoutHandler<>(), asking, executor, LONG_MILLIS, true))
          .isEqualTo("ended");
    }
  }

  @Test
  void aTestThatCallsMocksWithoutEndTimesOutAfterTheSearchToo() throws Exception {
    Callable<String> circling =
        () -> {
          for (int i = 0; i < 10_000; i++) {
            TimeOuts.countMockCall();
          }
          return "ended";
        };

    assertThatThrownBy(() -> run(circling, LONG_MILLIS)).hasCauseInstanceOf(TimeoutExceeded.class);
    TimeOuts.end();
    assertThatThrownBy(() -> run(circling, LONG_MILLIS)).hasCauseInstanceOf(TimeoutExceeded.class);
    assertThat(circling.call()).as("outside the host's executor").isEqualTo("ended");
  }
}
