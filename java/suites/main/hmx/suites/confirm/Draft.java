package hmx.suites.confirm;

import hmx.fixes.runs.Delivery;
import hmx.fixes.runs.SuiteFiles;
import hmx.suites.facts.Wording;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evosuite.Properties;
import org.evosuite.assertion.Assertion;
import org.evosuite.junit.writer.TestSuiteWriter;
import org.evosuite.testcase.TestCase;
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
  final List<String> suites = new ArrayList<>();

  private final List<TestCase> tests;
  private final Set<TestCase> withoutOrigin;
  private final Set<TestCase> erased;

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

    /** Whether the test is written with raw types. */
    boolean isErased;

    Place(TestCase test) {
      this.test = test;
    }
  }

  Draft(Pruning pruning) {
    tests = new ArrayList<>(pruning.tests);
    withoutOrigin = pruning.withoutOrigin;
    erased = pruning.erased;
  }

  /** The host's writer runs each test once more. */
  Map<Path, byte[]> render() throws IOException {
    TestSuiteWriter writer = new TestSuiteWriter();
    // Its other way merges a test into a longer one, with assertions that nobody has checked there.
    writer.insertAllTests(tests);
    String target = Properties.TARGET_CLASS;
    String name = target.substring(target.lastIndexOf('.') + 1) + Properties.JUNIT_SUFFIX;
    return Delivery.render(writer, name, Collections.emptyList());
  }

  void read(Map<Path, byte[]> rendered, Needs needs) {
    List<TestCase> unread = new ArrayList<>(tests);
    rendered.forEach(
        (path, source) -> {
          String text = needs.addTo(new String(source, StandardCharsets.ISO_8859_1));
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

  int assertions() {
    return checks.size();
  }

  /** Returns the text without the lines that were dropped. */
  private String index(String suite, String text, List<TestCase> unread) {
    List<String> kept = new ArrayList<>();
    TestCase test = null;
    List<Place> assertions = new ArrayList<>();
    Erasure erasure = null;
    for (String written : text.split("\n", -1)) {
      String line = test == null || erasure == null ? written : erasure.apply(written);
      Matcher method = METHOD.matcher(line);
      if (method.matches() && !unread.isEmpty()) {
        test = unread.remove(0);
        erasure = erased.contains(test) ? Erasure.of(test) : null;
        places.put(suite + "#" + method.group(1), new Place(test));
        if (!suites.contains(suite)) {
          suites.add(suite);
        }
      }
      boolean isOrigin = ORIGIN.matcher(line).lookingAt();
      if (isOrigin && withoutOrigin.contains(test)) {
        continue;
      }
      kept.add(line);
      if (test != null) {
        Place place = new Place(test);
        place.text = line.trim();
        place.isOrigin = isOrigin;
        place.isErased = erasure != null;
        // The stamp will add a line above.
        places.put(suite + ":" + (kept.size() + 1), place);
        if (isOrigin || Wording.isMessage(line)) {
          checks.add(place);
        } else if (ASSERTION.matcher(line).lookingAt()) {
          assertions.add(place);
        } else if (line.matches("  }\\s*")) {
          match(assertions, test);
          test = null;
        }
      }
    }
    return String.join("\n", kept);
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
