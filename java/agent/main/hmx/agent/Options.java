package hmx.agent;

import hmx.weave.At;
import hmx.weave.Condition;
import hmx.weave.Host;
import hmx.weave.Seam;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;

/** Checks HMX's options wherever they come from, and remembers them for the JVMs started later. */
@Seam(id = "option-values")
public final class Options {
  private static final Map<String, String> GIVEN = new TreeMap<>();
  private static final Map<String, String> GIVEN_TO_HOST = new TreeMap<>();

  private Options() {}

  /** One line for each option. */
  public static String help() {
    StringJoiner lines = new StringJoiner(System.lineSeparator());
    for (Option option : Option.values()) {
      lines.add(String.format("  -D%-22s %s", option.key(), option.describe()));
    }
    return lines.toString();
  }

  /** Runs before EvoSuite reads its command line, which it would refuse with a stack trace. */
  @At.Entry(in = "EvoSuite#parseCommandLine")
  public static void checkArguments(String[] arguments) {
    System.getProperties().stringPropertyNames().forEach(key -> checkKey(key, "the JVM's flags"));
    Map<String, String> definitions = definitions(arguments);
    checkDefinitions(definitions);
    // With client_on_thread, classes that the options decide on load before EvoSuite sets them.
    definitions.forEach(Options::accept);
    if (asksForHmx(definitions)) {
      Agent.current().requireSeams();
    }
  }

  /** Stops the run at a bad one among those of a command line. */
  public static void checkDefinitions(Map<String, String> definitions) {
    definitions.forEach((key, value) -> check(key, value, "the command line"));
  }

  /** Checks the arguments that {@code -continuous} hands to its jobs, and returns them by key. */
  public static Map<String, String> checkJobArguments(String text) {
    Map<String, String> definitions =
        definitions(Objects.toString(text, "").replace("\"", "").trim().split("\\s+"));
    definitions.forEach((key, value) -> check(key, value, "ctg_extra_args"));
    return definitions;
  }

  /** Filters every option that EvoSuite sets from text. */
  @At.Argument(in = "Properties#setValue(String, String)")
  public static synchronized String accept(String key, String text) {
    Option option = find(key);
    if (option == null) {
      GIVEN_TO_HOST.put(key, text);
      return text;
    }
    String value = option.read(text);
    GIVEN.put(key, value);
    return value;
  }

  /** What the user set, by key. System properties count too, since a build tool has only those. */
  public static synchronized Map<String, String> given() {
    Map<String, String> given = new TreeMap<>(GIVEN);
    for (Option option : Option.values()) {
      String text = Host.property(option.key());
      if (text != null) {
        given.putIfAbsent(option.key(), option.read(text));
      }
    }
    return given;
  }

  /** What the user gave for one of EvoSuite's own options, or nothing. */
  public static synchronized String ofHost(String key) {
    return Objects.toString(GIVEN_TO_HOST.get(key), "").trim();
  }

  /** What the user has given to clients: these flags, and those that a JVM takes from variables. */
  public static String withInherited(List<String> flags) {
    StringBuilder given = new StringBuilder(String.join(" ", flags));
    for (String variable : "JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS".split(" ")) {
      given.append(' ').append(System.getenv().getOrDefault(variable, ""));
    }
    return given.toString();
  }

  static Option find(String key) {
    for (Option option : Option.values()) {
      if (option.key().equals(key)) {
        return option;
      }
    }
    return null;
  }

  /** Stops the run on a key that is meant for HMX but is none of its options. */
  static void checkKey(String key, String source) {
    if (find(key) != null) {
      return;
    }
    String lower = key.toLowerCase(Locale.ROOT);
    Option meant = Spelling.nearest(lower);
    if (meant != null || lower.startsWith("hmx_")) {
      List<String> keys = new ArrayList<>();
      for (Option option : Option.values()) {
        keys.add(option.key());
      }
      Console.stop(
          String.format(
              "unknown option '%s' in %s.%s HMX's options are %s.",
              key,
              source,
              meant == null ? "" : " Did you mean " + meant.key() + "?",
              String.join(", ", keys)));
    }
  }

  private static void check(String key, String value, String source) {
    checkKey(key, source);
    if (find(key) != null) {
      find(key).read(value);
    }
  }

  /** Whether these definitions, or else the JVM's flags, turn HMX on. */
  public static boolean asksForHmx(Map<String, String> definitions) {
    Option flag = Option.MULTI_LEVEL_CROSSOVER;
    String text = definitions.getOrDefault(flag.key(), Host.property(flag.key()));
    return text != null && Boolean.parseBoolean(flag.read(text));
  }

  /** Whether they turn HMX on with the extended preset. */
  public static boolean asksForExtended(Map<String, String> definitions) {
    return asksForHmx(definitions) && value(Option.HMX_PRESET, definitions).equals("extended");
  }

  public static String value(Option option, Map<String, String> definitions) {
    return definitions.getOrDefault(option.key(), option.initial());
  }

  /** Reads {@code -Dkey=value} and {@code -D key=value}. A key alone means true, as in EvoSuite. */
  public static Map<String, String> definitions(String[] arguments) {
    Map<String, String> definitions = new LinkedHashMap<>();
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i].startsWith("-D")) {
        boolean apart = arguments[i].length() == 2 && i + 1 < arguments.length;
        String[] parts = (apart ? arguments[i + 1] : arguments[i].substring(2)).split("=", 2);
        definitions.put(parts[0], parts.length == 2 ? parts[1] : "true");
      }
    }
    return definitions;
  }

  /** Whether this JVM's options ask for that preset. A class loads only after they are read. */
  public static boolean isExtended() {
    return asksForExtended(given());
  }

  /** For the patches that only that preset gets. */
  public static final class Extended implements Condition {
    @Override
    public boolean holds(Host host) {
      return isExtended();
    }
  }

  /** Whether the run is to aim its suites at faults. */
  public static final class Sharpening implements Condition {
    @Override
    public boolean holds(Host host) {
      return isExtended() && Boolean.parseBoolean(value(Option.HMX_SHARPEN, given()));
    }
  }
}
