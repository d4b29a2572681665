package hmx.suites.fresh;

import hmx.agent.Scratch;
import hmx.weave.Host;
import hmx.weave.Jdk;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** How a fresh JVM is started. */
public final class Launch {
  /** What the user gave this JVM, and would give a suite too. */
  private static final String PASSED_ON =
      "-Xmx.*|-Xss.*|--add-(opens|exports|modules)=.*|--enable-preview";

  private Launch() {}

  /** All of the command before its class path. Its temp files go to the folder. */
  public static List<String> command(Machine machine, Path folder, File agent, boolean hasSandbox) {
    List<String> command = new ArrayList<>();
    command.add(Jdk.running().java().getPath());
    command.addAll(machine.flags());
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(flag -> flag.matches(PASSED_ON))
        .forEach(command::add);
    // It is over too soon for a better compiler or collector to pay. A collector may be named too.
    command.addAll(
        Arrays.asList(
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:TieredStopAtLevel=1",
            "-XX:CompileThresholdScaling=5",
            "-XX:+NeverActAsServerClassMachine",
            "-XX:-UsePerfData",
            "-XX:ErrorFile=" + folder.resolve("crash"),
            "-XX:-CreateCoredumpOnCrash",
            Salt.NOT_COMPILED,
            "-D" + Host.ONLY_RUNTIME + "=true",
            "-Djava.awt.headless=true",
            "-Dsandbox=" + hasSandbox,
            Scratch.flagFor(folder.toFile()),
            "-javaagent:" + agent));
    if (Jdk.running().needsSecurityManagerFlag()) {
      command.add(Jdk.ALLOW_SECURITY_MANAGER);
    }
    return command;
  }
}
