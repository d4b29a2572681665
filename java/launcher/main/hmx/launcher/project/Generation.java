package hmx.launcher.project;

import hmx.agent.Console;
import hmx.fixes.runs.SuiteFiles;
import hmx.launcher.LaunchException;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One run of EvoSuite, for one class, into a folder of its own. */
final class Generation {
  private static final double LEAST_PATIENCE = 2;
  private static final double MOST_PATIENCE = 12;
  private static final double DECISIONS_A_SECOND = 40;

  /** The run ended well, and has shown that no test is worth writing or can be plain. */
  private static final Pattern NONE =
      Pattern.compile(
          "HMX (?:warning: no suite for \\S+: |error: no suite for \\S+: (?=.*none passed in"
              + " fresh))(.*)");

  private static final Pattern ERROR =
      Pattern.compile("HMX error: (?:no (?:confirmed )?suite for \\S+: )?(.*)");
  private static final Pattern BAD_OPTION =
      Pattern.compile("(?m)(?:Unknown property|Invalid value for property).*");

  /** Null if it wrote none. */
  String suite;

  /** Why not. */
  String reason;

  boolean hasFailed;
  Coverage coverage;

  private final Target target;
  private final Path folder;
  private final Path log;

  Generation(Target target, Path folder, Path log) {
    this.target = target;
    this.folder = folder;
    this.log = log;
  }

  /** A refusal would be the same for every class. */
  void run(Worker worker, Request request, Schedule.Slot slot)
      throws IOException, InterruptedException, LaunchException, TimeoutException {
    read(worker.run(slot, argumentsFor(request, slot), ownOptions(request, slot), log));
  }

  private Map<String, Object> ownOptions(Request request, Schedule.Slot slot) {
    Map<String, Object> options = new LinkedHashMap<>();
    if (!request.definitions.containsKey("hmx_patience")) {
      options.put(
          "hmx_patience",
          Math.min(MOST_PATIENCE, LEAST_PATIENCE + target.decisions / DECISIONS_A_SECOND));
    }
    if (slot.seconds > 0) {
      options.put("search_budget", slot.seconds);
    }
    options.put("test_dir", folder);
    options.put("report_dir", folder);
    if (!target.tests.isEmpty()) {
      options.put("junit", String.join(":", target.tests));
    }
    return options;
  }

  /** Those that are the same for a module's classes. */
  private List<String> argumentsFor(Request request, Schedule.Slot slot) {
    Map<String, Object> options = new LinkedHashMap<>();
    options.put("hmx_release", target.release);
    options.put("test_format", target.isJunit5 ? "JUNIT5" : "JUNIT4");
    options.put("show_progress", false);
    if (!target.libraries.hasMockito) {
      options.put("mock_if_no_generator", false);
      options.put("p_functional_mocking", 0);
    }
    options.putAll(request.definitions);
    options.keySet().removeAll(ownOptions(request, slot).keySet());
    options.put("multi_level_crossover", true);
    options.put("hmx_preset", "extended");
    options.put("no_runtime_dependency", true);
    String classPath =
        target.libraries.classPath.stream()
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    List<String> arguments =
        new ArrayList<>(Arrays.asList("-projectCP", classPath, "-mem", "" + slot.megabytes));
    options.forEach((key, value) -> arguments.add("-D" + key + "=" + value));
    return arguments;
  }

  private void read(int status) throws IOException, LaunchException {
    String text = new String(Files.readAllBytes(log), Charset.defaultCharset());
    Matcher error = ERROR.matcher(text);
    String cause = error.find() ? error.group(1) : "EvoSuite ended with status " + status;
    Matcher option = BAD_OPTION.matcher(text);
    boolean isBadOption = status != 0 && option.find();
    if (isBadOption || status == Console.REFUSED) {
      throw new LaunchException((isBadOption ? option.group() : cause) + " (see " + log + ")");
    }
    Path written = folder.resolve(target.module.testSources.relativize(target.suite));
    Matcher none = NONE.matcher(text);
    coverage = Coverage.in(text);
    if (none.find()) {
      reason = none.group(1).replaceFirst("\\.$", "");
    } else if (status != 0 || !Files.exists(written)) {
      fail(cause);
    } else {
      suite = SuiteFiles.plain(Files.readAllBytes(written)) + "\n";
      if (!target.libraries.hasMockito && suite.contains(" org.mockito.")) {
        fail("its tests need mocks. Add org.mockito:mockito-core to the module's tests");
      }
    }
  }

  private void fail(String cause) {
    suite = null;
    hasFailed = true;
    reason = cause.replaceFirst("\\.$", "") + " (see " + log + ")";
  }
}
