package hmx.e2e.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;

/** Runs that cost as little as a test allows, and end by a count, so that load changes nothing. */
public final class Runs {
  /** For every JVM of a run, which is over before a better compiler or collector pays off. */
  public static final List<String> SHORT_LIVED =
      List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

  /** The line that HMX prints when a search ends, if it changed any values. */
  public static final String CROSSED = "HMX: [1-9]\\d* crossovers, [1-9]\\d* values changed";

  /** What EvoSuite complains of on any JDK. */
  private static final String USUAL =
      String.join(
          "|",
          "could run up to",
          "expected a TestSuiteChromosome",
          "No generators of type",
          "A solution with a timeout/exception result has been added",
          // The development version, if it was built without trees for each JDK.
          "no version-specific JDK inheritance tree");

  private Runs() {}

  /** Ten small generations for branch coverage. The caller names what to test. */
  public static EvoSuite brief(Path folder) {
    return EvoSuite.in(folder)
        .toolOptions(SHORT_LIVED.toArray(String[]::new))
        .option("criterion", "BRANCH")
        .option("stopping_condition", "MaxGenerations")
        .option("search_budget", 10)
        .option("population", 10)
        .option("max_initial_tests", 3)
        .option("chromosome_length", 20)
        .option("timeout", 30_000)
        .option("minimization_timeout", 600)
        .option("assertion_timeout", 600)
        .option("junit_check_timeout", 600);
  }

  /** A brief search of Fraction with HMX on, and nothing after the search. */
  public static EvoSuite search(Path folder) {
    return brief(folder).subject("subjects.Fraction", 8).searchOnly().hmx();
  }

  /** Asserts that the run ended well, and that HMX changed values in it. */
  public static Generation assertCrossed(Generation generation) {
    generation.outcome().assertSucceeded();
    assertThat(generation.output()).containsPattern(CROSSED).doesNotContain("HMX warning");
    return generation;
  }

  /** Asserts that nothing was logged as an error or a warning, bar the usual. */
  public static void assertNoComplaints(Generation generation) {
    assertThat(generation.output().lines())
        .filteredOn(line -> !line.matches(".*(" + USUAL + ").*"))
        .as("output of %s", generation.outcome())
        .noneMatch(line -> line.matches(".*(ERROR|WARN|HMX warning).*"));
  }
}
