package hmx.e2e.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A suite that EvoSuite wrote. It runs under JUnit 4, by default as it was generated. */
public final class Suite {
  private final Path folder;
  private final Subject subject;
  private final List<String> jvmFlags = new ArrayList<>();
  private Path runtime;
  private Jdk jdk;
  private Path agent;
  private int release;

  Suite(Path folder, Subject subject, Host host, Jdk jdk, Path agent) {
    this.folder = folder;
    this.subject = subject;
    this.runtime = host.jar();
    this.jdk = jdk;
    this.agent = agent;
  }

  /** The Java file with the tests. */
  public Path file() {
    return folder.resolve("evosuite-tests/" + className().replace('.', '/') + ".java");
  }

  /** The source without its first comment, whose date would make equal suites differ. */
  public String source() {
    return Disk.read(file()).replaceFirst("(?s)^/\\*.*?\\*/", "");
  }

  public Suite withoutAgent() {
    agent = null;
    return this;
  }

  /** Replaces the host's jar, for example by {@code Build.dependencies("runtime").get(0)}. */
  public Suite runtime(Path jar) {
    runtime = jar;
    return this;
  }

  public Suite jdk(Jdk value) {
    jdk = value;
    return this;
  }

  /** Compiles for an older Java, as a runtime without the agent may need. */
  public Suite release(int value) {
    release = value;
    return this;
  }

  public Suite jvmFlags(String... flags) {
    jvmFlags.addAll(List.of(flags));
    return this;
  }

  /** Compiles and runs the suite, and asserts that it has real tests and that they pass. */
  public Outcome assertPasses() {
    assertThat(source()).doesNotContain("notGeneratedAnyTest");
    Outcome outcome = run().assertSucceeded();
    assertThat(outcome.stdout()).containsPattern("OK \\([1-9]\\d* tests?\\)");
    return outcome;
  }

  /** Runs a plain suite unconfined, on JUnit's own console with Mockito and nothing else. */
  public void assertPassesPlainly() {
    Path classes = folder.resolve("suite-classes");
    List<Path> classPath = new ArrayList<>(List.of(classes));
    classPath.addAll(Build.dependencies("junit"));
    classPath.addAll(subject.classPath());
    classPath.addAll(Build.dependencies("mockito"));
    compile(classes, Disk.classPath(classPath));

    Outcome outcome =
        jdk.java()
            .in(folder)
            .args(Runs.SHORT_LIVED.toArray())
            .args(jvmFlags.toArray())
            .args("-cp", Disk.classPath(classPath), "org.junit.platform.console.ConsoleLauncher")
            .args("execute", "--select-class", className())
            .run();
    assertThat(outcome.assertSucceeded().stdout())
        .containsPattern("[1-9\u0661-\u0669]\\p{Nd}* tests successful");
  }

  /** Compiles the suite, which must work, and runs it. */
  public Outcome run() {
    Path classes = folder.resolve("suite-classes");
    List<Path> classPath = new ArrayList<>(List.of(classes));
    classPath.addAll(subject.classPath());
    classPath.addAll(Build.dependencies("junit4"));
    classPath.add(runtime);
    compile(classes, Disk.classPath(classPath));

    Command java = jdk.java().in(folder).args(jvmFlags.toArray());
    if (agent != null) {
      java.args("-javaagent:" + agent);
    }
    java.args("-cp", Disk.classPath(classPath));
    return java.args("org.junit.runner.JUnitCore", className()).run();
  }

  private void compile(Path classes, String classPath) {
    List<Path> sources =
        Disk.filesIn(file().getParent()).stream()
            .filter(source -> source.toString().endsWith(".java"))
            .toList();
    if (jdk.hasCompiler() && release == 0) {
      jdk.compile(sources, classes, "-cp", classPath);
    } else {
      int target = release == 0 ? jdk.feature() : release;
      Jdk.compilerFor(target).compile(sources, classes, "-cp", classPath, "--release", target);
    }
  }

  private String className() {
    return Objects.requireNonNull(subject, "the run was given no subject").className() + "_ESTest";
  }
}
