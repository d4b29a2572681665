package hmx.launcher;

import hmx.weave.Jdk;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads flags from variables and argument files as {@code java} does. */
final class JvmFlags {
  private static final int FIRST_JDK_WITH_LAUNCHER_VARIABLE = 9;
  private static final String OPTIONS_FILE = "-XX:VMOptionsFile=";

  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|'([^']*)'");
  private static final Pattern WORD = Pattern.compile("(?:" + QUOTED + "|[^\\s\"']++|\\S)+");

  /** In an argument file a quote may hold escapes, and ends with its line at the latest. */
  private static final Pattern FILE_QUOTED =
      Pattern.compile("([\"'])((?:\\\\(?:\\R\\s*|.)|(?!\\1).)*+)\\1?");

  private static final Pattern FILE_WORD =
      Pattern.compile("#.*|(?:" + FILE_QUOTED + "|[^\\s\"'#]++)+");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:\\R\\s*|(.))");

  private JvmFlags() {}

  /**
   * Drops the flags that came from the environment. A new JVM reads those by itself, and some, such
   * as JaCoCo's agent, must not be given twice.
   */
  static List<String> withoutInherited(List<String> flags, Map<String, String> environment) {
    List<String> inherited = split(environment.getOrDefault("JAVA_TOOL_OPTIONS", ""));
    inherited.addAll(split(environment.getOrDefault("_JAVA_OPTIONS", "")));
    if (Jdk.running().feature() >= FIRST_JDK_WITH_LAUNCHER_VARIABLE) {
      for (String word : split(environment.getOrDefault("JDK_JAVA_OPTIONS", ""))) {
        inherited.addAll(
            word.matches("@[^@].*")
                ? splitArgumentFile(read(word.substring(1)))
                : Collections.singletonList(word));
      }
    }
    List<String> remaining = new ArrayList<>(flags);
    for (String flag : inherited) {
      if (flag.startsWith(OPTIONS_FILE)) {
        split(read(flag.substring(OPTIONS_FILE.length()))).forEach(remaining::remove);
      }
      remaining.remove(flag);
    }
    return remaining;
  }

  /** The words of a variable, without their quotes. */
  static List<String> split(String text) {
    List<String> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      words.add(QUOTED.matcher(word.group()).replaceAll("$1$2"));
    }
    return words;
  }

  private static List<String> splitArgumentFile(String text) {
    List<String> words = new ArrayList<>();
    for (Matcher word = FILE_WORD.matcher(text); word.find(); ) {
      if (!word.group().startsWith("#")) {
        StringBuffer plain = new StringBuffer();
        Matcher quoted = FILE_QUOTED.matcher(word.group());
        while (quoted.find()) {
          quoted.appendReplacement(plain, Matcher.quoteReplacement(unescape(quoted.group(2))));
        }
        words.add(quoted.appendTail(plain).toString());
      }
    }
    return words;
  }

  private static String unescape(String text) {
    StringBuffer plain = new StringBuffer();
    Matcher escape = ESCAPE.matcher(text);
    while (escape.find()) {
      String letter = escape.group(1) == null ? "" : escape.group(1);
      String meant =
          letter.replace('n', '\n').replace('r', '\r').replace('t', '\t').replace('f', '\f');
      escape.appendReplacement(plain, Matcher.quoteReplacement(meant));
    }
    return escape.appendTail(plain).toString();
  }

  private static String read(String file) {
    try {
      Charset charset = Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));
      return new String(Files.readAllBytes(Paths.get(file)), charset);
    } catch (IOException e) {
      // It was there when this JVM started. The next one will say that it is gone.
      return "";
    }
  }
}
