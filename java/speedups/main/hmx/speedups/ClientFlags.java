package hmx.speedups;

import hmx.weave.Jdk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The flags of a client's JVM. Each is left out if the user has a say in its matter. */
final class ClientFlags {
  /** Flags in a file cannot be seen from here, so they count as a say in everything. */
  private static final Pattern IN_FILE =
      Pattern.compile("(^|\\s)[\"']?@|-XX:(Flags|VMOptionsFile)=");

  private static final Pattern COMPILER =
      Pattern.compile("-X(int|comp)\\b|-XX:[+-]?(Tiered|CompilationMode|\\w*JVMCI|\\w*CodeCache)");
  private static final Pattern HUGE_METHODS = Pattern.compile("DontCompileHugeMethods");
  private static final Pattern PAGES = Pattern.compile("HugePages|LargePage|HugeTLBFS");
  private static final Pattern COLLECTOR = Pattern.compile("-XX:[+-]Use\\w+GC\\b");

  // The seconds of search from which the optimizing compiler pays for its own time.
  private static final long PAYS_ON_ONE_CORE = 180;
  private static final long PAYS_WITH_SPARE_CORE = 20;

  private ClientFlags() {}

  static boolean choosesCompiler(String given) {
    return COMPILER.matcher(given).find();
  }

  /**
   * @param seconds of search, or 0 if the budget is a count
   * @param cores for each client
   */
  static List<String> choose(String given, long seconds, int cores) {
    List<String> flags = new ArrayList<>();
    if (IN_FILE.matcher(given).find()) {
      return flags;
    }
    if (!choosesCompiler(given)) {
      if (seconds < (cores > 1 ? PAYS_WITH_SPARE_CORE : PAYS_ON_ONE_CORE)) {
        flags.add("-XX:TieredStopAtLevel=1");
        // That flag alone would shrink the cache to a fifth.
        flags.add("-XX:ReservedCodeCacheSize=240m");
      } else if (seconds < PAYS_ON_ONE_CORE) {
        flags.add("-D" + Compilers.NEEDS_SPARE_CORE + "=true");
      }
      if (!HUGE_METHODS.matcher(given).find()) {
        // Probes and mutants push many a method past the size that the JVM compiles.
        flags.add("-XX:-DontCompileHugeMethods");
      }
    }
    if (!COLLECTOR.matcher(given).find()) {
      flags.add("-XX:+UseSerialGC");
      if (Jdk.ofClients().feature() >= 9 && !given.contains("ShrinkHeapInSteps")) {
        // A test that asks for a huge array grows the heap, and garbage would fill a third of it.
        flags.add("-XX:-ShrinkHeapInSteps");
      }
    }
    if (!PAGES.matcher(given).find() && hugePagesAreOnRequest()) {
      flags.add("-XX:+UseTransparentHugePages");
    }
    return flags;
  }

  /** Only JVMs for Linux know the flag. One for Windows can see the file too, under Wine. */
  private static boolean hugePagesAreOnRequest() {
    if (!System.getProperty("os.name").equals("Linux")) {
      return false;
    }
    try {
      return Files.readAllLines(Paths.get("/sys/kernel/mm/transparent_hugepage/enabled")).stream()
          .anyMatch(line -> line.contains("[madvise]"));
    } catch (IOException e) {
      return false;
    }
  }
}
