package hmx.launcher.project;

import hmx.agent.Scratch;
import hmx.launcher.JavaCommand;
import hmx.launcher.LaunchException;
import hmx.launcher.Tether;
import hmx.suites.series.Order;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** One core's EvoSuite. It is kept from class to class, for as long as their arguments agree. */
final class Worker {
  private static final int SECONDS_TO_CLEAN_UP = 5;
  private static final int POLL_MILLIS = 20;

  private final Path evoSuite;
  private final Path scratch;
  private Process process;
  private Tether tether;

  /** Those that the running series was started with. */
  private List<String> shared;

  private Path output;

  Worker(Path evoSuite, Path scratch) {
    this.evoSuite = evoSuite;
    this.scratch = scratch;
  }

  /**
   * Runs it on one class, and returns its exit status.
   *
   * @param arguments those that other classes of the module have too
   * @param own the class's options
   */
  int run(Schedule.Slot slot, List<String> arguments, Map<String, Object> own, Path log)
      throws IOException, InterruptedException, LaunchException, TimeoutException {
    Path folder = Files.createTempDirectory(scratch, "order");
    try {
      Order.End end = runInSeries(slot, arguments, own, new Order(folder), log);
      if (end == Order.End.DONE || end == Order.End.FAILED) {
        return end == Order.End.DONE ? 0 : 1;
      }
    } finally {
      Scratch.delete(folder.toFile());
    }
    if (slot.nanosLeft() <= 0) {
      throw new TimeoutException();
    }
    return runAlone(slot, arguments, own, log);
  }

  private Order.End runInSeries(
      Schedule.Slot slot, List<String> arguments, Map<String, Object> own, Order order, Path log)
      throws IOException, InterruptedException, LaunchException {
    if (process == null || !arguments.equals(shared)) {
      close();
      shared = arguments;
      output = Files.createTempFile(scratch, "series", ".log");
      List<String> first = new ArrayList<>(arguments);
      first.add("-Dtest_dir=" + scratch);
      start(slot.target, first, output, "-D" + Order.PROPERTY + "=true");
    }
    long start = Files.size(output);
    try {
      Map<String, Object> options = new HashMap<>(own);
      options.put("TARGET_CLASS", slot.target.name);
      order.send(options, process.getOutputStream());
      while (order.end() == null && slot.nanosLeft() > 0 && process.isAlive()) {
        process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
      }
      copyLog(start, log);
      return order.end();
    } catch (IOException e) {
      // It has ended, or the disk is full. A run of its own will tell which.
      return null;
    } finally {
      if (order.end() == null || order.isLast()) {
        close();
      }
    }
  }

  /** With its master, which revives a client that crashes, and names what is wrong. */
  private int runAlone(
      Schedule.Slot slot, List<String> arguments, Map<String, Object> own, Path log)
      throws IOException, InterruptedException, LaunchException, TimeoutException {
    List<String> all = new ArrayList<>(arguments);
    own.forEach((key, value) -> all.add("-D" + key + "=" + value));
    close();
    try {
      start(slot.target, all, log);
      process.getOutputStream().close();
      if (!process.waitFor(slot.nanosLeft(), TimeUnit.NANOSECONDS)) {
        throw new TimeoutException();
      }
      return process.exitValue();
    } finally {
      close();
    }
  }

  private void start(Target target, List<String> arguments, Path log, String... flags)
      throws IOException, LaunchException {
    List<String> all = new ArrayList<>(Arrays.asList("-class", target.name));
    all.addAll(arguments);
    tether = Tether.tie();
    List<String> command = JavaCommand.forEvoSuite(evoSuite, tether, all);
    // The speed-ups then choose the compiler and collector that suit one core.
    command.addAll(
        1, Arrays.asList("-XX:+IgnoreUnrecognizedVMOptions", "-XX:ActiveProcessorCount=1"));
    command.addAll(1, Arrays.asList(flags));
    ProcessBuilder builder = new ProcessBuilder(command);
    // With glibc, each class's threads would else leave a pool of freed memory behind.
    builder.environment().putIfAbsent("MALLOC_ARENA_MAX", "1");
    process =
        builder
            .directory(target.module.folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
  }

  private void copyLog(long start, Path log) throws IOException {
    Files.deleteIfExists(log);
    try (FileChannel from = FileChannel.open(output);
        FileChannel to =
            FileChannel.open(log, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      for (long at = start, end = from.size(); at < end; ) {
        at += from.transferTo(at, end - at, to);
      }
    }
  }

  /** Asks first, so that the master ends its client and deletes their temporary files. */
  void close() {
    boolean isInterrupted = Thread.interrupted();
    try {
      if (process != null) {
        process.destroy();
        process.waitFor(SECONDS_TO_CLEAN_UP, TimeUnit.SECONDS);
      }
    } catch (InterruptedException e) {
      isInterrupted = true;
    }
    if (process != null) {
      process.destroyForcibly();
      process = null;
    }
    if (tether != null) {
      tether.close();
    }
    if (isInterrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
