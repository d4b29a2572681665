package hmx.platforms;

import static hmx.platforms.Release.windowsPath;
import static org.assertj.core.api.Assertions.assertThat;

import hmx.e2e.support.Build;
import hmx.e2e.support.Command;
import hmx.e2e.support.Disk;
import hmx.e2e.support.Host;
import hmx.e2e.support.OnEveryHost;
import hmx.e2e.support.Outcome;
import hmx.e2e.support.Runs;
import hmx.e2e.support.Subject;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;

/** The main job on a Windows JDK under Wine, with spaces and accents in every path. */
class WindowsTest {
  @TempDir private Path folder;

  @OnEveryHost
  void theLauncherWritesASuiteThatPassesAndLeavesNoLibrary(Host host) throws InterruptedException {
    Path tools = folder.resolve("mes outils d'été");
    Path jar = Disk.copy(Release.jar(), tools.resolve("croisé (1).jar"));
    Path evoSuite = Disk.copy(host.jar(), tools.resolve("générateur.jar"));
    Path project = folder.resolve("mön project");
    Path temp = Disk.folder(folder.resolve("tëmp files"));
    List<Path> classPath = new ArrayList<>(List.of(Disk.folder(project.resolve("nö classes"))));
    classPath.addAll(
        Subject.compile("subjects.Fraction", 8, project.resolve("my classes")).classPath());

    Outcome search =
        windows("java", project, temp)
            .env("EVOSUITE_JAR", windowsPath(evoSuite))
            .args("-jar", windowsPath(jar), "-class", "subjects.Fraction")
            .args("-projectCP", joined(classPath), "-Dmulti_level_crossover=true")
            .args("-Dcriterion=BRANCH", "-Dstopping_condition=MaxGenerations", "-Dsearch_budget=10")
            .args("-Dpopulation=10", "-Dtimeout=30000", "-Dshow_progress=false")
            .run();

    assertThat(search.assertSucceeded().output()).containsPattern(Runs.CROSSED);
    Instant deadline = Instant.now().plus(Duration.ofSeconds(30));
    while (!librariesIn(temp).isEmpty() && Instant.now().isBefore(deadline)) {
      Thread.sleep(100);
    }
    assertThat(librariesIn(temp)).isEmpty();

    classPath.addAll(Build.dependencies("junit4"));
    classPath.add(evoSuite);
    windows("javac", project, temp)
        .args("-proc:none", "-cp", joined(classPath), "-d", "my classes")
        .args("evosuite-tests\\subjects\\Fraction_ESTest.java")
        .args("evosuite-tests\\subjects\\Fraction_ESTest_scaffolding.java")
        .run()
        .assertSucceeded();
    Outcome tests =
        windows("java", project, temp)
            .args("-javaagent:" + windowsPath(jar), "-cp", joined(classPath))
            .args("org.junit.runner.JUnitCore", "subjects.Fraction_ESTest")
            .run();
    assertThat(tests.assertSucceeded().stdout()).containsPattern("OK \\((?!1 )[1-9]\\d* tests\\)");
  }

  private static Command windows(String program, Path project, Path temp) {
    String flags =
        "\"-Djava.io.tmpdir=" + windowsPath(temp) + "\" " + String.join(" ", Runs.SHORT_LIVED);
    return Release.onWindows(program).in(project).env("JAVA_TOOL_OPTIONS", flags);
  }

  private static List<Path> librariesIn(Path temp) {
    return Disk.filesIn(temp).stream().filter(file -> file.toString().endsWith(".dll")).toList();
  }

  private static String joined(List<Path> classPath) {
    return classPath.stream().map(Release::windowsPath).collect(Collectors.joining(";"));
  }
}
