package hmx.e2e.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import hmx.e2e.support.Build;
import hmx.e2e.support.Command;
import hmx.e2e.support.Disk;
import hmx.e2e.support.EvoSuite;
import hmx.e2e.support.EvoSuite.Via;
import hmx.e2e.support.Generation;
import hmx.e2e.support.Host;
import hmx.e2e.support.Jdk;
import hmx.e2e.support.OnEveryJdk;
import hmx.e2e.support.Outcome;
import hmx.e2e.support.Slow;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher's own arguments, and what it hands on to EvoSuite. */
class CommandLineTest {
  @TempDir private Path folder;

  @OnEveryJdk
  void printsItsVersion(Jdk jdk) {
    Outcome outcome = jdk.java().args("-jar", Build.jar(), "--version").run();

    assertThat(outcome.assertSucceeded().output()).isEqualTo("hmx " + Build.version() + "\n");
  }

  @Test
  void helpNeedsNoEvoSuiteAndListsTheOptions() {
    Outcome help = launcher(folder.resolve("absent.jar"), "--help").run().assertSucceeded();

    assertThat(help.stdout()).contains("Usage:", "EVOSUITE_JAR", "hmx_preset", "hmx_sbx_eta");
    launcher(folder.resolve("absent.jar")).run().assertRefused(help.stdout());
  }

  @Test
  void printsTheAbsolutePathOfTheChosenJar() {
    Path jar = Host.central().jar();

    Outcome outcome = launcher(jar.getFileName(), "--evosuite-jar").in(jar.getParent()).run();

    assertThat(Path.of(outcome.assertSucceeded().stdout().strip())).isAbsolute().exists();
    assertThat(outcome.stdout()).endsWith(jar.getFileName() + "\n");
  }

  @Test
  void refusesAChosenJarThatIsNotEvoSuite() {
    Path page = Disk.write(folder.resolve("evosuite.jar"), "<html>Not found</html>");

    launcher(folder.resolve("absent.jar"), "-help").run().assertRefused("does not exist");
    launcher(folder, "-help").run().assertRefused("EVOSUITE_JAR", "is not a file");
    launcher(page, "-help").run().assertRefused(page.toString(), "cannot be read as a jar");
    launcher(Build.jar(), "-help").run().assertRefused("has no class org.evosuite.EvoSuite");
  }

  @Test
  void refusesAPathFromWhichJavaLoadsNoAgent() {
    Path jar = Disk.copy(Build.jar(), folder.resolve("jdk=17/hmx.jar"));

    EvoSuite.in(folder).via(Via.LAUNCHER).hmxJar(jar).run().outcome().assertRefused("without '='");
  }

  @Test
  void passesOnEvoSuitesExitStatus() {
    EvoSuite mistaken = EvoSuite.in(folder).option("no_such_option", 1);

    int direct = mistaken.run().outcome().status();
    int launched = mistaken.via(Via.LAUNCHER).run().outcome().status();

    assertThat(launched).isEqualTo(direct).isNotZero();
  }

  @OnEveryJdk
  void handsOnEachJvmFlagOnce(Jdk jdk) {
    // Each JVM lists the flags that it got.
    Generation generation =
        EvoSuite.in(folder)
            .jdk(jdk)
            .via(Via.LAUNCHER)
            .jvmFlags("-XX:+PrintVMOptions", "-XX:MaxHeapFreeRatio=71")
            .toolOptions("-XX:MinHeapFreeRatio=41")
            .args("-help")
            .run();

    List<String> lines = generation.outcome().assertSucceeded().stdout().lines().toList();
    assertThat(lines).filteredOn(line -> line.contains("MaxHeapFreeRatio=71")).hasSize(2);
    assertThat(lines).filteredOn(line -> line.contains("MinHeapFreeRatio=41")).hasSize(2);
    assertThat(generation.output()).contains("-projectCP").doesNotContain("WARNING");
  }

  @Test
  void attachesAnAgentFromAnArgumentFileOnce() {
    // JaCoCo's agent stops a JVM that loads it twice.
    Path agent = Disk.copy(Build.dependencies("jacoco").get(0), folder.resolve("a b#\\/j.jar"));
    Path arguments =
        Disk.write(
            folder.resolve("jvm.args"),
            "# coverage\r\n-javaagent:\"%s\\\r\n   =output=none,includes=none\" -XX:+PrintVMOptions\r\n"
                    .formatted(agent.toString().replace("\\", "\\\\"))
                + "'-XX:MinHeapFreeRatio=41' # the last\r\n");

    Outcome outcome =
        launcher(Host.central().jar(), "-help").env("JDK_JAVA_OPTIONS", "@" + arguments).run();

    assertThat(outcome.assertSucceeded().stdout()).contains("-projectCP");
    assertThat(outcome.stdout().lines())
        .filteredOn(line -> line.contains("MinHeapFreeRatio=41"))
        .hasSize(2);
  }

  @Slow
  @Test
  void worksRenamedAndWithSpacesAndAccentsInEveryPath() {
    Path jars = folder.resolve("mes outils d'été");
    Host host = new Host(Disk.copy(Host.central().jar(), jars.resolve("evosuite 1.0.6.jar")));

    Generation generation =
        EvoSuite.in(folder.resolve("mon projet à moi"))
            .via(Via.LAUNCHER)
            .hmxJar(Disk.copy(Build.jar(), jars.resolve("croisé (1).jar")))
            .host(host)
            .subject("subjects.Fraction", 8)
            .hmx()
            .run();

    assertThat(generation.outcome().assertSucceeded().output()).contains("HMX");
    generation.suite().assertPasses();
  }

  private static Command launcher(Path evoSuite, Object... args) {
    return Jdk.current().java().env("EVOSUITE_JAR", evoSuite).args("-jar", Build.jar()).args(args);
  }
}
