package hmx.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import hmx.e2e.support.Disk;
import hmx.e2e.support.EvoSuite;
import hmx.e2e.support.Host;
import hmx.e2e.support.Jdk;
import hmx.e2e.support.OnEveryHost;
import hmx.e2e.support.Outcome;
import hmx.e2e.support.Runs;
import hmx.e2e.support.Slow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** A run that leaves a class without a result says so in its last lines and in its status. */
class FailedRunTest {
  private static final String BROKEN = "static final int N = Integer.parseInt(\"many\");";

  @TempDir Path folder;

  @OnEveryHost
  @Slow
  void theOtherClassesAreFinishedFirst(Host host) throws IOException {
    compile("Broken", BROKEN);
    compile("Sound", "public int one() { return 1; }");
    Path future = compile("Future", "");
    byte[] bytes = Files.readAllBytes(future);
    bytes[7] = (byte) (44 + Jdk.current().feature() + 1);
    Files.write(future, bytes);

    Outcome outcome = run(host).overTests().args("-prefix", "shop").run().outcome();

    assertThat(outcome.status()).as("status of %s", outcome).isOne();
    assertThat(lastLines(outcome, 2))
        .anyMatch(line -> line.matches("\\* HMX error: no suite for shop.Broken: .*\"many\""))
        .anyMatch(line -> line.contains("no suite for shop.Future: it is compiled for Java"));
    assertThat(outcome.output()).contains("MOSA").doesNotContain("no suite for shop.Sound");
    assertThat(Disk.read(folder.resolve("evosuite-tests/shop/Sound_ESTest.java")))
        .contains(".one()");
  }

  @OnEveryHost
  void soAreMistakesOnTheCommandLine(Host host) {
    compile("Sound", "");

    run(host).args("-class", "shop.Typo").run().outcome().assertRefused("shop.Typo: it is not on");
    run(host)
        .args("-class", "shop.Sound")
        .option("target_method", "one")
        .run()
        .outcome()
        .assertRefused("target_method=one", "descriptor");
    run(host).run().outcome().assertRefused("cannot use this command line");
    Runs.brief(folder)
        .host(host)
        .args("-class", "shop.Sound", "-projectCP", "nowhere")
        .run()
        .outcome()
        .assertRefused("nowhere does not exist");
  }

  @OnEveryHost
  void soIsAJobOfContinuousGenerationWhoseLogIsKept(Host host) {
    Host.assumeOthers("a run of -continuous");
    compile("Broken", BROKEN + " public int sign(int x) { return x > N ? 1 : 0; }");

    Outcome outcome =
        EvoSuite.in(folder)
            .host(host)
            .toolOptions(Runs.SHORT_LIVED.toArray(String[]::new))
            .args("-continuous", "execute", "-target", "classes", "-projectCP", "classes")
            .option("ctg_time_per_class", 1)
            .run()
            .outcome();

    assertThat(outcome.status()).as("status of %s", outcome).isOne();
    // The development version may close a job's output before it has read the cause.
    assertThat(lastLines(outcome, 1).get(0))
        .contains("no suite for shop.Broken")
        .containsPattern(host.isRelease() ? "\"many\"" : "\"many\"|See the logs");
    assertThat(Disk.filesIn(folder.resolve(".evosuite")))
        .filteredOn(file -> file.getFileName().toString().startsWith("std_out_"))
        .hasSize(2)
        .allMatch(file -> Disk.read(file).contains("* "));
  }

  private EvoSuite run(Host host) {
    return Runs.brief(folder).host(host).searchOnly().args("-projectCP", "classes");
  }

  private Path compile(String name, String body) {
    String source = "package shop; public class %s { %s }".formatted(name, body);
    Path file = Disk.write(folder.resolve(name + ".java"), source);
    Jdk.current().compile(List.of(file), folder.resolve("classes"), "--release", 8);
    return folder.resolve("classes/shop/" + name + ".class");
  }

  private static List<String> lastLines(Outcome outcome, int count) {
    List<String> lines = outcome.stderr().lines().toList();
    return lines.subList(lines.size() - count, lines.size());
  }
}
