package hmx.suites.confirm;

import hmx.fixes.runs.Delivery;
import hmx.fixes.runs.SuiteFiles;
import hmx.shim.Search;
import hmx.suites.facts.Wording;
import hmx.suites.write.Dialect;
import hmx.suites.write.HostsTest;
import hmx.suites.write.Line;
import hmx.suites.write.SuiteSource;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.evosuite.Properties;
import org.evosuite.assertion.Assertion;
import org.evosuite.junit.writer.TestSuiteWriter;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.execution.ExecutionResult;
import org.evosuite.testcase.statements.NullStatement;
import org.evosuite.testcase.statements.Statement;

/** A suite's files as they would be delivered, and the test and assertion that each line is of. */
final class Draft {
  private static final Pattern METHOD =
      Pattern.compile("\\s*public void (\\S+)\\(\\)\\s+throws Throwable\\s+\\{\\s*");
  private static final Pattern ASSERTION = Pattern.compile("\\s*(assert[A-Z]\\w*|verify)\\(");
  private static final Pattern ORIGIN = Pattern.compile("\\s*verifyException\\(");

  /** By their paths under the output folder. */
  final Map<Path, byte[]> files = new LinkedHashMap<>();

  /** The classes that have tests. */
  private final List<String> suites = new ArrayList<>();

  private final List<TestCase> tests;
  private final Pruning pruning;
  private final Dialect dialect;

  /** The names of a plain suite's tests that draw random numbers. */
  private final List<String> chancy = new ArrayList<>();

  /** By {@code class#method} and by {@code class:line}. */
  private final Map<String, Place> places = new HashMap<>();

  private final List<Place> checks = new ArrayList<>();

  /** A line in a test. */
  static final class Place {
    final TestCase test;
    String text = "";

    /** Null if the line is none, or cannot be told from the test's others. */
    Assertion assertion;

    /** Whether the line checks where an exception came from. */
    boolean isOrigin;

    Place(TestCase test) {
      this.test = test;
    }
  }

  Draft(Pruning pruning, Dialect dialect) {
    tests = new ArrayList<>(pruning.tests);
    this.pruning = pruning;
    this.dialect = dialect;
  }

  /** The host's writer runs each test once more. */
  Map<Path, byte[]> render() throws IOException {
    TestSuiteWriter writer = new TestSuiteWriter();
    // Its other way merges a test into a longer one, with assertions that nobody has checked there.
    writer.insertAllTests(tests);
    String target = Properties.TARGET_CLASS;
    String name = target.substring(target.lastIndexOf('.') + 1) + Properties.JUNIT_SUFFIX;
    Map<Path, byte[]> rendered = Delivery.render(writer, name, Collections.emptyList());
    for (TestCase test : tests) {
      ExecutionResult result = Search.part(WriterRuns.class).resultOf(test);
      Integer position = result.getFirstPositionOfThrownException();
      pruning.mannerOf(test).thrown =
          position == null ? null : result.getExceptionThrownAtPosition(position).getClass();
    }
    return rendered;
  }

  /** Takes null for the needs of a suite whose scaffolding stays as it is. */
  void read(Map<Path, byte[]> rendered, Needs needs) {
    List<TestCase> unread = new ArrayList<>(tests);
    rendered.forEach(
        (path, source) -> {
          String hosts = new String(source, StandardCharsets.ISO_8859_1);
          String text = needs == null ? hosts : needs.addTo(hosts);
          String kept = index(classOf(path), text, unread);
          files.put(path, SuiteFiles.stamp(kept.getBytes(StandardCharsets.ISO_8859_1)));
        });
  }

  static String classOf(Path file) {
    String name = file.getFileName().toString().replaceFirst("\\.java$", "");
    return Properties.CLASS_PREFIX.isEmpty() ? name : Properties.CLASS_PREFIX + "." + name;
  }

  /** Null if the flaw is in no test. */
  Place placeOf(Flaw flaw) {
    Place test = places.get(flaw.suite + "#" + flaw.method);
    Place line = places.get(flaw.suite + ":" + flaw.line);
    return line != null && (test == null || test.test == line.test) ? line : test;
  }

  /** What a fresh JVM is told. */
  List<String> order() {
    List<String> words = new ArrayList<>(suites);
    words.addAll(chancy);
    return words;
  }

  int assertions() {
    return checks.size();
  }

  /** Returns the text as it is to be written. */
  private String index(String suite, String text, List<TestCase> unread) {
    List<String> kept = new ArrayList<>();
    Map<Integer, Place> byLine = new HashMap<>();
    List<HostsTest> found = new ArrayList<>();
    TestCase test = null;
    List<Place> assertions = new ArrayList<>();
    Erasure erasure = null;
    for (String written : text.split("\r?\n", -1)) {
      String line = test == null || erasure == null ? written : erasure.apply(written);
      Matcher method = METHOD.matcher(line);
      if (method.matches() && !unread.isEmpty()) {
        test = unread.remove(0);
        erasure = pruning.erased.contains(test) ? Erasure.of(test) : null;
        found.add(new HostsTest(test, pruning.mannerOf(test), method.group(1), kept.size()));
      }
      boolean isOrigin = ORIGIN.matcher(line).lookingAt();
      if (isOrigin && pruning.withoutOrigin.contains(test)) {
        continue;
      }
      kept.add(line);
      if (test != null) {
        Place place = new Place(test);
        place.text = line.trim();
        place.isOrigin = isOrigin;
        byLine.put(kept.size() - 1, place);
        if (isOrigin || Wording.isMessage(line)) {
          checks.add(place);
        } else if (ASSERTION.matcher(line).lookingAt()) {
          assertions.add(place);
        } else if (line.matches("  }\\s*")) {
          found.get(found.size() - 1).end = kept.size() - 1;
          match(assertions, test);
          test = null;
        }
      }
    }
    List<Line> lines = SuiteSource.rewrite(kept, found, dialect);
    note(suite, found, lines, byLine);
    return lines.stream()
        .map(line -> line.text)
        .collect(Collectors.joining(System.lineSeparator()));
  }

  private void note(
      String suite, List<HostsTest> found, List<Line> lines, Map<Integer, Place> byLine) {
    for (int i = 0; i < lines.size(); i++) {
      // Lines count from 1, and the stamp will add one above.
      places.put(suite + ":" + (i + 2), byLine.get(lines.get(i).origin));
    }
    for (HostsTest each : found) {
      places.put(suite + "#" + each.name, new Place(each.test));
      if (dialect.plain != null && Search.part(WriterRuns.class).isChancy(each.test)) {
        chancy.add(each.name);
      }
    }
    if (!found.isEmpty()) {
      suites.add(suite);
    }
  }

  /** The host writes one line for each assertion, in order. */
  private void match(List<Place> lines, TestCase test) {
    List<Assertion> written = new ArrayList<>();
    for (Statement statement : test) {
      if (!(statement instanceof NullStatement)) {
        written.addAll(statement.getAssertions());
      }
    }
    for (int i = 0; written.size() == lines.size() && i < lines.size(); i++) {
      lines.get(i).assertion = written.get(i);
    }
    checks.addAll(lines);
    lines.clear();
  }
}
