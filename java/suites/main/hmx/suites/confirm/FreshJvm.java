package hmx.suites.confirm;

import hmx.agent.Agent;
import hmx.agent.JdkPackages;
import hmx.fixes.runtime.standins.Corrections;
import hmx.suites.fresh.Launch;
import hmx.suites.fresh.Machine;
import hmx.suites.fresh.Main;
import hmx.suites.fresh.PlainMain;
import hmx.suites.fresh.Report;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.evosuite.Properties;
import org.evosuite.TimeController;

/** One JVM that runs one draft. */
final class FreshJvm implements AutoCloseable {
  private static final long POLL_MILLIS = 20;

  /** With nothing reported for this long, beyond a test's own time-outs, it counts as hung. */
  private static final long SILENT_MILLIS = 30_000;

  private final Path report;
  private final Path output;
  private final Process process;

  /** Starts it, to wait for {@link #run}. */
  FreshJvm(Workshop workshop, Machine machine, boolean isCorrected) throws IOException {
    Path folder = workshop.newFolder();
    report = Files.createFile(folder.resolve("report"));
    output = folder.resolve("output");
    File agent = Agent.current().jarAsAgent(folder.toFile());
    List<String> command = Launch.command(machine, folder, agent, Properties.SANDBOX);
    command.add("-D" + Corrections.WITHHELD + "=" + !isCorrected);
    command.add("-D" + JdkPackages.KEEP_COMPILER_CLOSED + "=" + (workshop.plain != null));
    Class<?> main = workshop.plain == null ? Main.class : PlainMain.class;
    command.addAll(Arrays.asList("-cp", workshop.classPath().toString(), main.getName()));
    command.addAll(Arrays.asList(report.toString(), machine.name()));
    command.addAll(
        workshop.plain == null
            ? Arrays.asList(Properties.TEST_FORMAT.name(), "" + Properties.SANDBOX)
            : Arrays.asList(
                workshop.listing().toString(), "" + Properties.TIMEOUT, workshop.mockito()));
    File workingFolder =
        machine == Machine.HOME ? null : Files.createDirectory(folder.resolve("work")).toFile();
    ProcessBuilder builder = new ProcessBuilder(command);
    machine.adapt(builder.environment());
    process =
        builder
            .directory(workingFolder)
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
  }

  /** Returns at once. */
  void run(Draft draft) {
    try {
      String names = String.join(" ", draft.order()) + "\n";
      process.getOutputStream().write(names.getBytes(StandardCharsets.UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      // It could not start, and its output will say why.
      process.destroy();
    }
  }

  /** Waits for its end. A flaw without a method is the whole suite's. */
  Set<Flaw> flaws() throws IOException, InterruptedException, Unconfirmed {
    long size = 0;
    long silent = 0;
    while (silent < SILENT_MILLIS + 3L * Properties.TIMEOUT
        && !process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      if (!TimeController.getInstance().isThereStillTimeInThisPhase()) {
        throw new Unconfirmed("the time ran out. Raise -Djunit_check_timeout");
      }
      silent = Files.size(report) == size ? silent + POLL_MILLIS : 0;
      size = Files.size(report);
      // A JVM that halts waits 0.3 s for its threads in native code.
      if (silent == POLL_MILLIS && Report.isDone(report)) {
        break;
      }
    }
    close();
    return read();
  }

  @Override
  public void close() {
    try {
      process.destroyForcibly().waitFor();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private Set<Flaw> read() throws IOException {
    Set<Flaw> flaws = new LinkedHashSet<>();
    String[] last = {null, null};
    boolean hasRun = false;
    for (String line : Files.readAllLines(report, StandardCharsets.UTF_8)) {
      String[] fields = line.split("\t", 4);
      String[] test = fields[1].contains("#") ? fields[1].split("#") : new String[2];
      switch (Report.Event.valueOf(fields[0])) {
        case STARTED:
          last = test;
          hasRun = true;
          break;
        case FAILED:
        case BROKEN:
          int at = Integer.parseInt(fields[2]);
          flaws.add(new Flaw(Flaw.Kind.FAILING, test[0], test[1], at, fields[3]));
          break;
        case HIT_LIMIT:
          flaws.add(new Flaw(Flaw.Kind.ENDLESS, test[0], test[1], 0, ""));
          break;
        case HUNG:
          flaws.add(new Flaw(Flaw.Kind.FATAL, test[0], test[1], 0, "a test did not end"));
          break;
        case STRAYED:
          flaws.add(new Flaw(Flaw.Kind.STRAYING, test[0], test[1], 0, fields[3]));
          break;
        case UNSAFE:
          flaws.add(new Flaw(Flaw.Kind.UNSAFE, test[0], test[1], 0, fields[3]));
          break;
        case SPOILED:
          flaws.add(new Flaw(Flaw.Kind.SPOILING, test[0], test[1], 0, fields[3]));
          break;
        case LOCAL:
          flaws.add(new Flaw(Flaw.Kind.LOCAL, test[0], test[1], 0, "it depends on the locale"));
          break;
        case DONE:
          if (!hasRun && flaws.isEmpty()) {
            flaws.add(new Flaw(Flaw.Kind.FAILING, null, null, 0, "JUnit found no test"));
          }
          return flaws;
        default:
          last = new String[2];
      }
    }
    flaws.add(new Flaw(Flaw.Kind.FATAL, last[0], last[1], 0, complaint()));
    return flaws;
  }

  private String complaint() throws IOException {
    try (Stream<String> lines = Files.lines(output, StandardCharsets.ISO_8859_1)) {
      String first =
          lines
              .filter(line -> line.matches(".*(Error|Exception|SIG[A-Z]+).*"))
              .findFirst()
              .orElse("");
      return String.format("its JVM stopped%s%.200s", first.isEmpty() ? "" : " with ", first);
    }
  }
}
