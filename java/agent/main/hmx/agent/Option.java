package hmx.agent;

import java.io.File;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** HMX's options, and the values that each accepts. */
public enum Option {
  MULTI_LEVEL_CROSSOVER("false", "turns HMX on", "true or false", oneOf("true", "false")),
  DATA_CROSSOVER_PROP("1.0", "the chance of the data step", "a number from 0 to 1", upTo(1)),
  HMX_PRESET(
      "extended", "the variant of the operator", "paper or extended", oneOf("paper", "extended")),
  HMX_SBX_ETA("2.5", "SBX's distribution index", "a number, 0 or more", upTo(Double.MAX_VALUE)),
  HMX_SBX_CENTRE(
      "midpoint",
      "where SBX centres its children",
      "midpoint or printed",
      oneOf("midpoint", "printed")),
  HMX_FAST("auto", "speeds EvoSuite up", "true, false or auto", oneOf("true", "false", "auto")),
  HMX_SHARPEN("true", "aims suites at mutants", "true or false", oneOf("true", "false")),
  HMX_TIDY("true", "shrinks and names tests", "true or false", oneOf("true", "false")),
  HMX_PATIENCE(
      "0",
      "ends a search after so many seconds without a gain",
      "a number, or 0 for never",
      upTo(Integer.MAX_VALUE)),
  HMX_RELEASE(
      "0",
      "the Java that a plain suite must compile for",
      "a release from 7 on, or 0 for the class's own",
      text -> text.matches("0|[7-9]|[1-9]\\d") ? text : null),
  HMX_LIBRARY("", "a native library to load in place of the jar's", "a file", Option::path),
  HMX_TMPDIR("", "where the jar's library is unpacked", "a folder", Option::path);

  private final String initial;
  private final String meaning;
  private final String accepted;
  private final UnaryOperator<String> reader;

  Option(String initial, String meaning, String accepted, UnaryOperator<String> reader) {
    this.initial = initial;
    this.meaning = meaning;
    this.accepted = accepted;
    this.reader = reader;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String initial() {
    return initial;
  }

  String describe() {
    return meaning + ": " + accepted + (initial.isEmpty() ? "" : " (default " + initial + ")");
  }

  /** The value in its canonical spelling. A bad one stops the run. */
  String read(String text) {
    String value = reader.apply(text.trim());
    if (value == null) {
      Console.stop(String.format("%s cannot be '%s'. It accepts %s.", key(), text, accepted));
    }
    return value;
  }

  private static UnaryOperator<String> oneOf(String... words) {
    List<String> choices = Arrays.asList(words);
    return text -> {
      String word = text.toLowerCase(Locale.ROOT);
      return choices.contains(word) ? word : null;
    };
  }

  private static UnaryOperator<String> upTo(double highest) {
    return text -> {
      try {
        // Double.parseDouble would also take NaN, hexadecimals and a trailing letter.
        double number = new BigDecimal(text).doubleValue();
        return number >= 0 && number <= highest ? Double.toString(number) : null;
      } catch (NumberFormatException e) {
        return null;
      }
    };
  }

  /** Absolute, because clients may run in another folder. */
  private static String path(String text) {
    return text.isEmpty() ? text : new File(text).getAbsolutePath();
  }
}
