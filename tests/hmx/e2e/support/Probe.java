package hmx.e2e.support;

import java.nio.file.Path;
import java.util.List;

/** Runs a program of tests/subjects/probes in a JVM that has a host and the agent. */
public final class Probe {
  private Probe() {}

  /** The folder is the working folder, and is on the class path. */
  public static Outcome run(String name, Path folder, Host host, Jdk jdk, Object... arguments) {
    Path source = Build.source("tests/subjects/probes/" + name + ".java");
    String libraries = Disk.classPath(List.of(Build.jar(), host.jar()));
    Jdk.current().compile(List.of(source), folder, "--release", 8, "-cp", libraries);
    return jdk.java()
        .in(folder)
        .args(Runs.SHORT_LIVED.toArray())
        .args("-javaagent:" + Build.jar(), "-cp", Disk.classPath(List.of(folder, host.jar())))
        .args("subjects.probes." + name)
        .args(arguments)
        .run();
  }
}
