package hmx.e2e.support;

import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** A started {@link Command}. Closing it kills whatever is left of its process tree. */
public final class Running implements AutoCloseable {
  private static final Duration POLL_INTERVAL = Duration.ofMillis(100);

  private final String commandLine;
  private final Path stdout;
  private final Path stderr;
  private final Process process;
  private final Instant deadline;

  /** Every process seen so far: an orphan can no longer be found through its parent. */
  private final Set<ProcessHandle> tree = new LinkedHashSet<>();

  Running(ProcessBuilder builder, Duration timeLimit) throws IOException {
    commandLine = String.join(" ", builder.command());
    stdout = Files.createTempFile("hmx-e2e", ".out");
    stderr = Files.createTempFile("hmx-e2e", ".err");
    process = builder.redirectOutput(stdout.toFile()).redirectError(stderr.toFile()).start();
    process.getOutputStream().close();
    deadline = Instant.now().plus(timeLimit);
    tree.add(process.toHandle());
  }

  /** Waits until the process has printed the text. */
  public Running awaitOutput(String text) {
    return await("the output '" + text + "'", () -> output().contains(text));
  }

  /** Waits for the condition. Fails if the process ends first. */
  public Running await(String description, BooleanSupplier condition) {
    poll(description, () -> condition.getAsBoolean() || !process.isAlive());
    if (!condition.getAsBoolean()) {
      fail("%s%nended before %s:%n%s", commandLine, description, output());
    }
    return this;
  }

  /** Sends a signal, such as "TERM", to the first process only. */
  public Running signal(String name) {
    return signal(name, List.of(process.toHandle()));
  }

  /** Sends SIGINT to the whole tree, as a terminal does. See {@link Command#interruptible}. */
  public Running pressCtrlC() {
    return signal("INT", alive());
  }

  /** Waits for the first process to end. */
  public Outcome finish() {
    poll("its end", () -> !process.isAlive());
    return new Outcome(commandLine, process.exitValue(), Disk.read(stdout), Disk.read(stderr));
  }

  /** The processes of the tree that still run. */
  public List<ProcessHandle> alive() {
    process.descendants().forEach(tree::add);
    // A dead process that nobody has reaped counts as alive, but has no command.
    return tree.stream().filter(p -> p.isAlive() && p.info().command().isPresent()).toList();
  }

  /** Waits until all that it started has ended too. */
  public void awaitNoneAlive() {
    poll("the end of its children", () -> alive().isEmpty());
  }

  @Override
  public void close() {
    alive().forEach(ProcessHandle::destroyForcibly);
    Disk.unchecked(() -> Files.deleteIfExists(stdout));
    Disk.unchecked(() -> Files.deleteIfExists(stderr));
  }

  private Running signal(String name, List<ProcessHandle> targets) {
    alive();
    Command kill = Command.of("sh", "-c", "kill -s \"$@\"", "sh", name);
    targets.forEach(target -> kill.args(target.pid()));
    kill.run();
    return this;
  }

  private void poll(String description, BooleanSupplier done) {
    while (!done.getAsBoolean()) {
      process.descendants().forEach(tree::add);
      if (Instant.now().isAfter(deadline)) {
        fail("%s%nreached its time limit before %s:%n%s", commandLine, description, output());
      }
      LockSupport.parkNanos(POLL_INTERVAL.toNanos());
    }
  }

  private String output() {
    return Disk.read(stdout) + Disk.read(stderr);
  }
}
