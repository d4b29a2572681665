package hmx.e2e.fast;

import static org.assertj.core.api.Assertions.assertThat;

import hmx.e2e.support.Build;
import hmx.e2e.support.Disk;
import hmx.e2e.support.Host;
import hmx.e2e.support.Jdk;
import hmx.e2e.support.Runs;
import hmx.e2e.support.Subject;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** The speed-ups one by one, each in a JVM beside a real host. */
class FastPartsTest {
  @TempDir Path folder;

  @OnEveryRelease
  void onlyAMarkedJvmGetsTheSpeedUps(Host host) {
    assertThat(probe("PatchProbe", host, true))
        .contains("misfits []", "runtime/LoopCounter")
        .doesNotContain("HMX");
    assertThat(probe("PatchProbe", host, false))
        .doesNotContain("runtime/LoopCounter", "ExecutionTraceProxy", "ga/Chromosome");
  }

  @OnEveryRelease
  void randomEventsReadTheSameFromBothTraces(Host host) {
    Path classes = folder.resolve("classes");
    Subject.compile("subjects.fast.Workshop", 8, classes);

    assertThat(probe("TraceProbe", host, true, classes))
        .containsPattern("[1-9]\\d+ branches, 600 of 600 recorded");
  }

  @OnEveryRelease
  void loopCountsAndFitnessAnswerAsTheHostsDo(Host host) {
    assertThat(probe("CountersProbe", host, true))
        .contains("TooManyResourcesException", "fitness {")
        .isEqualTo(probe("CountersProbe", host, false));
  }

  @OnEveryRelease
  void randomPatternsAreAsFarOffAsTheHostFindsThem(Host host) {
    assertThat(probe("RegexProbe", host, true))
        .contains(" 0 ", " 1 ", " 4 ", "refused")
        .isEqualTo(probe("RegexProbe", host, false));
  }

  @OnEveryRelease
  void theTreeOfJdkTypesIsTheOneThatXstreamReads(Host host) {
    String fast = probe("JdkTreeProbe", host, true);

    assertThat(fast).contains("java.util.Listtrue", "methods ");
    assertThat(fast.equals(probe("JdkTreeProbe", host, false))).isTrue();
  }

  private String probe(String name, Host host, boolean fast, Object... arguments) {
    List<Path> source = List.of(Build.source("tests/subjects/probes/" + name + ".java"));
    String classPath = Disk.classPath(List.of(folder, host.jar(), Build.jar()));
    Jdk.current().compile(source, folder, "-proc:none", "-cp", classPath);
    return Jdk.current()
        .java()
        .in(folder)
        .args(Runs.SHORT_LIVED.toArray())
        .args("-Dlogback.configurationFile=logback-evosuite.xml", "-Dhmx.speedups=" + fast)
        .args("-javaagent:" + Build.jar(), "-cp", classPath, "subjects.probes." + name)
        .args(arguments)
        .run()
        .assertSucceeded()
        .output();
  }
}
