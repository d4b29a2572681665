package hmx.suites.write;

import hmx.fixes.Project;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evosuite.Properties;

/** A file's imports of single classes. */
final class Imports {
  static final Pattern LINE = Pattern.compile("import ((?!static)\\S+)\\.([^.*]+);\\s*");

  private static final Pattern WORD =
      Pattern.compile(Line.QUOTED + "|(?<![.\\w$\\\\])([\\w$\\\\]+)");

  /** Full names by simple ones. */
  final Map<String, String> classes = new TreeMap<>();

  Imports(List<String> header) {
    for (String line : header) {
      Matcher name = LINE.matcher(line);
      if (name.matches()) {
        classes.put(name.group(2), name.group(1) + "." + name.group(2));
      }
    }
  }

  /** The simple name, or the full one if that stands for another class. */
  String use(String full) {
    String simple = full.substring(full.lastIndexOf('.') + 1);
    if (simple.equals(full)) {
      return full;
    }
    String neighbour =
        Properties.CLASS_PREFIX + (Properties.CLASS_PREFIX.isEmpty() ? "" : ".") + simple;
    if (!classes.containsKey(simple) && (neighbour.equals(full) || !Project.has(neighbour))) {
      classes.put(simple, full);
    }
    return full.equals(classes.get(simple)) ? simple : full;
  }

  String use(Class<?> type) {
    Class<?> outer = type.getDeclaringClass();
    return outer == null ? use(type.getName()) : use(outer) + "." + type.getSimpleName();
  }

  /** Those that the words need. */
  List<String> linesFor(Set<String> words) {
    List<String> lines = new ArrayList<>();
    classes.forEach(
        (simple, full) -> {
          if (words.contains(simple)
              && !full.equals(Properties.CLASS_PREFIX + "." + simple)
              && !full.equals("java.lang." + simple)) {
            lines.add("import " + full + ";");
          }
        });
    lines.sort(null);
    return lines;
  }

  /** The names in the source that follow no dot. */
  static Set<String> wordsIn(List<Line> source) {
    Set<String> words = new HashSet<>();
    for (Line line : source) {
      for (Matcher word = WORD.matcher(line.text); word.find(); ) {
        words.add(word.group(1));
      }
    }
    words.remove(null);
    return words;
  }
}
