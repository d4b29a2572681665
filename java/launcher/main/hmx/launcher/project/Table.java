package hmx.launcher.project;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rows of a run, for a terminal and as CSV. */
final class Table {
  private static final String COLUMNS =
      "module,class,state,branch_goals,covered_before,covered_after,tests,reason";

  private final List<Row> rows;

  Table(List<Row> given) {
    rows = new ArrayList<>(given);
    rows.sort(
        Comparator.comparing((Row row) -> row.target.module.name)
            .thenComparing(row -> row.target.name));
  }

  static String summaryOf(Row row) {
    if (row.state != Row.State.WRITTEN) {
      return noteOf(row);
    }
    return row.tests
        + (row.tests == 1 ? " test" : " tests")
        + (row.coverage == null
            ? ""
            : ", "
                + share(row, each -> each.before)
                + " -> "
                + share(row, each -> each.after)
                + " of branches");
  }

  long count(Row.State state) {
    return rows.stream().filter(row -> row.state == state).count();
  }

  void print(PrintStream out) {
    int width = rows.stream().mapToInt(row -> row.target.name.length()).max().orElse(0);
    String form = "%-" + Math.max(width, "Class".length()) + "s  %6s  %5s  %5s  %s";
    out.println(String.format(form, "Class", "Before", "After", "Tests", "").trim());
    for (Row row : rows) {
      String tests = row.tests == 0 ? "-" : "" + row.tests;
      out.println(
          String.format(
              form,
              row.target.name,
              share(row, each -> each.before),
              share(row, each -> each.after),
              tests,
              noteOf(row)));
    }
    StringJoiner states = new StringJoiner(", ").setEmptyValue("no class in this share");
    for (Row.State state : Row.State.values()) {
      if (count(state) > 0) {
        states.add(count(state) + " " + state.word());
      }
    }
    int goals = sum(each -> each.goals);
    String before = goals == 0 ? "-" : Coverage.percent(sum(each -> each.before), goals);
    String after = goals == 0 ? "-" : Coverage.percent(sum(each -> each.after), goals);
    out.println(
        String.format(
            form,
            "All",
            before,
            after,
            "" + rows.stream().mapToInt(row -> row.tests).sum(),
            states));
    for (Row row : rows) {
      row.failures.forEach(failure -> out.println("FAILS " + printable(failure)));
    }
  }

  void write(Path file) throws IOException {
    List<String> lines = new ArrayList<>();
    lines.add(COLUMNS);
    for (Row row : rows) {
      Coverage each = row.coverage;
      String figures = each == null ? ",," : each.goals + "," + each.before + "," + each.after;
      String reason =
          Stream.concat(Stream.of(row.reason), row.failures.stream())
              .collect(Collectors.joining("; "));
      lines.add(
          String.join(
              ",",
              cell(row.target.module.name),
              cell(row.target.name),
              row.state.word(),
              figures,
              "" + row.tests,
              cell(reason)));
    }
    Files.write(file, lines);
  }

  /** An apostrophe keeps a spreadsheet from taking the text for a formula. */
  static String cell(String text) {
    String safe = printable(text).replaceFirst("^\\s*[=+\\-@]", "'$0");
    return safe.matches("[\\w.$]*") ? safe : '"' + safe.replace("\"", "\"\"") + '"';
  }

  private static String noteOf(Row row) {
    return printable(row.reason.isEmpty() ? row.state.word() : row.reason);
  }

  /** A message of the project's may hold a terminal's escapes. */
  private static String printable(String text) {
    return text.replaceAll("\\p{C}", " ");
  }

  private int sum(ToIntFunction<Coverage> part) {
    return rows.stream()
        .filter(row -> row.coverage != null)
        .mapToInt(row -> part.applyAsInt(row.coverage))
        .sum();
  }

  private static String share(Row row, ToIntFunction<Coverage> part) {
    return row.coverage == null
        ? "-"
        : Coverage.percent(part.applyAsInt(row.coverage), row.coverage.goals);
  }
}
