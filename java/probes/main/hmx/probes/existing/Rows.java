package hmx.probes.existing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.MethodNode;

/** The arguments that a parameterized test of JUnit 5 has in its annotations. */
final class Rows {
  private Rows() {}

  /** A number in a row of text stays text. */
  static List<List<Object>> of(MethodNode test) {
    List<List<Object>> rows = new ArrayList<>();
    for (AnnotationNode mark : TestClasses.marksOf(test)) {
      boolean isCsv = mark.desc.endsWith("/CsvSource;");
      if (mark.values != null && (isCsv || mark.desc.endsWith("/ValueSource;"))) {
        mark.values.stream()
            .filter(List.class::isInstance)
            .flatMap(values -> ((List<?>) values).stream())
            .forEach(row -> rows.add(isCsv ? split((String) row) : Collections.singletonList(row)));
      }
    }
    return rows;
  }

  private static List<Object> split(String row) {
    return Arrays.stream(row.split(",(?=([^']*'[^']*')*[^']*$)", -1))
        .map(field -> field.trim().replaceFirst("^'(.*)'$", "$1"))
        .collect(Collectors.toList());
  }
}
