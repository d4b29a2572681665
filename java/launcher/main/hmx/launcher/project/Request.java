package hmx.launcher.project;

import hmx.agent.Options;
import hmx.launcher.LaunchException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;

/** The command line after the word {@code project}. */
final class Request {
  static final String USAGE =
      String.join(
          System.lineSeparator(),
          "Usage: java -jar hmx.jar project [folder] [options] [-Dname=value ...]",
          "",
          "Writes a plain JUnit suite for each class of a Maven or Gradle project, among its"
              + " tests.",
          "",
          "  --minutes N        end within so many minutes; the same command goes on from there",
          "  --classes PATTERN  only these classes, as in 'com.shop.*' or '*Service'",
          "  --except PATTERN   not these classes",
          "  --accept           write anew the suites that fail since the code changed",
          "  --shard I/N        take the I-th of N fixed shares of the classes",
          "  --jobs N           work on so many classes at once; by default one for each core",
          "  -Dname=value       an option of EvoSuite's or HMX's, for every class");

  private static final Pattern SHARD = Pattern.compile("(\\d{1,6})/(\\d{1,6})");

  /** The command decides these, or could not find its suites. */
  private static final String OWN_OPTIONS =
      "multi_level_crossover|hmx_preset|no_runtime_dependency|test_dir|report_dir|junit_tests"
          + "|junit_suffix|junit|selected_junit|TARGET_CLASS|CP";

  Path folder;
  double minutes = Double.POSITIVE_INFINITY;
  boolean accepts;

  /** 0 for as many as the machine can take. */
  int jobs;

  final Map<String, String> definitions = new LinkedHashMap<>();

  private final List<Pattern> chosen = new ArrayList<>();
  private final List<Pattern> excepted = new ArrayList<>();
  private int shard = 1;
  private int shards = 1;

  Request(List<String> arguments) throws LaunchException {
    Deque<String> words = new ArrayDeque<>(arguments);
    while (!words.isEmpty()) {
      String word = words.pop();
      if (word.matches("--(?!accept)[a-z]+=.*")) {
        words.push(word.substring(word.indexOf('=') + 1));
        word = word.substring(0, word.indexOf('='));
      }
      take(word, words);
    }
    folder = (folder == null ? Paths.get("") : folder).toAbsolutePath().normalize();
    if (!Files.isDirectory(folder)) {
      throw new LaunchException(folder + " is no folder. Name the one with the build file.");
    }
  }

  /** By the patterns alone. */
  boolean chooses(String className) {
    return (chosen.isEmpty() || matches(chosen, className)) && !matches(excepted, className);
  }

  /** By its name alone, so that a class stays in its share as others come and go. */
  boolean isInShard(String className) {
    CRC32 sum = new CRC32();
    sum.update(className.getBytes(StandardCharsets.UTF_8));
    return sum.getValue() % shards == shard - 1;
  }

  /** What sets this share's files apart from the others'. */
  String suffix() {
    return shards == 1 ? "" : "-" + shard + "-of-" + shards;
  }

  private void take(String word, Deque<String> rest) throws LaunchException {
    if (word.equals("--accept")) {
      accepts = true;
    } else if (word.equals("--minutes")) {
      minutes =
          Double.parseDouble(valueOf(word, rest, "(?!0*\\.?0*$)\\d*\\.?\\d+", "a number above 0"));
    } else if (word.equals("--jobs")) {
      jobs = Integer.parseInt(valueOf(word, rest, "[1-9]\\d{0,3}", "a whole number from 1"));
    } else if (word.matches("--classes|--except")) {
      for (String each :
          valueOf(word, rest, "[^-].*", "a pattern, as in 'com.shop.*'").split(",")) {
        (word.equals("--classes") ? chosen : excepted).add(patternOf(each.trim()));
      }
    } else if (word.equals("--shard")) {
      takeShard(valueOf(word, rest, SHARD.pattern(), "a share, as in 2/8"));
    } else if (word.startsWith("-D")) {
      define(word.length() == 2 ? valueOf(word, rest, ".+", "name=value") : word.substring(2));
    } else if (word.startsWith("-") || folder != null) {
      throw new LaunchException(
          "project does not take '" + word + "'. See java -jar hmx.jar project --help.");
    } else {
      folder = Paths.get(word);
    }
  }

  private void takeShard(String text) throws LaunchException {
    Matcher parts = SHARD.matcher(text);
    if (parts.matches()) {
      shard = Integer.parseInt(parts.group(1));
      shards = Integer.parseInt(parts.group(2));
    }
    if (shard < 1 || shard > shards) {
      throw new LaunchException(
          "there is no share " + text + ". They count from 1, as in 1/8 to 8/8.");
    }
  }

  private void define(String definition) throws LaunchException {
    Map<String, String> given = Options.definitions(new String[] {"-D" + definition});
    for (String key : given.keySet()) {
      if (key.matches(OWN_OPTIONS) && !definition.matches("(?i)(multi|no_run)\\w+(=true)?")) {
        throw new LaunchException(
            "project sets " + key + " by itself. Leave it out, or run EvoSuite with -class.");
      }
    }
    definitions.putAll(given);
  }

  private static String valueOf(String option, Deque<String> rest, String form, String wanted)
      throws LaunchException {
    if (rest.isEmpty() || !rest.peek().matches(form)) {
      throw new LaunchException(
          option + " takes " + wanted + (rest.isEmpty() ? "." : ", not '" + rest.peek() + "'."));
    }
    return rest.pop();
  }

  /** It may leave out the package. */
  private static Pattern patternOf(String text) {
    return Pattern.compile(
        Arrays.stream(text.split("\\*", -1))
            .map(Pattern::quote)
            .collect(Collectors.joining(".*", "(.*\\.)?", "")));
  }

  private static boolean matches(List<Pattern> patterns, String className) {
    return patterns.stream().anyMatch(each -> each.matcher(className).matches());
  }
}
