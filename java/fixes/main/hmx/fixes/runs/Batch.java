package hmx.fixes.runs;

import hmx.fixes.Project;
import hmx.weave.At;
import hmx.weave.Fix;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.evosuite.classpath.ResourceList;
import org.evosuite.utils.LoggingUtils;

/** {@code -target} and {@code -prefix} give no count of their classes, and no summary. */
@Fix(id = "batch-summary")
public final class Batch {
  private static final long START = System.nanoTime();
  private static final Set<String> CLASSES = new HashSet<>();

  /** What each class that is done got. */
  private static final Map<String, String> RESULTS = new LinkedHashMap<>();

  private static volatile Object coverage;

  private Batch() {}

  @At.AfterCall(
      in = {"TestGeneration#generateTestsTarget", "TestGeneration#generateTestsPrefix"},
      to = "ResourceList#getAllClasses")
  public static Set<String> noteClasses(Set<String> found) {
    found.stream().filter(Batch::isSearched).forEach(CLASSES::add);
    return found;
  }

  @At.Entry(in = "MasterNodeImpl#evosuite_collectStatistics")
  public static void noteStatistic(String client, Enum<?> variable, Object value) {
    coverage = variable.name().equals("BranchCoverage") ? value : coverage;
  }

  /** Another client for the same class begins too. */
  static void begin(String target) {
    if (CLASSES.contains(target) && RESULTS.putIfAbsent(target, "") == null) {
      coverage = null;
      int done = RESULTS.size() - 1;
      long left = done == 0 ? 0 : seconds() * (CLASSES.size() - done) / done;
      say(
          "Class "
              + RESULTS.size()
              + " of "
              + CLASSES.size()
              + (done == 0 ? "" : ", about " + left + " s left"));
    }
  }

  static void end(String target, boolean hasSuite) {
    String branches =
        coverage instanceof Double
            ? ", " + Math.round(100 * (Double) coverage) + "% of branches"
            : "";
    RESULTS.replace(target, hasSuite ? "a suite" + branches : "no suite");
  }

  static void summarize() {
    if (!RESULTS.isEmpty()) {
      long failed = RESULTS.values().stream().filter("no suite"::equals).count();
      say(
          RESULTS.size()
              - failed
              + " of "
              + RESULTS.size()
              + " classes got a suite, in "
              + seconds()
              + " s");
      RESULTS.forEach((target, result) -> say("  " + target + ": " + result));
    }
  }

  private static boolean isSearched(String name) {
    try {
      return !ResourceList.getInstance(Project.loader()).isClassAnInterface(name);
    } catch (IOException e) {
      return false;
    }
  }

  private static long seconds() {
    return (System.nanoTime() - START) / 1_000_000_000;
  }

  private static void say(String text) {
    LoggingUtils.getEvoLogger().info("* {}", text);
  }
}
