package hmx.weave;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Java installation. This is the one place that finds out its version. */
public final class Jdk {
  /** The first release whose Security Manager must be allowed by a JVM flag. */
  public static final int SECURITY_MANAGER_OPT_IN = 18;

  /** The first release without a Security Manager. */
  public static final int SECURITY_MANAGER_REMOVED = 24;

  public static final String ALLOW_SECURITY_MANAGER = "-Djava.security.manager=allow";

  private static final Pattern FEATURE = Pattern.compile("^\"?(?:1\\.)?(\\d{1,4})");
  private static final Pattern BANNER = Pattern.compile("(?m)^\\S+ version (\".*)");
  private static final Map<File, Jdk> KNOWN = new ConcurrentHashMap<>();
  private static final Jdk RUNNING =
      new Jdk(
          new File(System.getProperty("java.home")),
          featureOf(System.getProperty("java.specification.version")));

  private final File home;
  private final int feature;

  private Jdk(File home, int feature) {
    this.home = home;
    this.feature = feature;
  }

  public static Jdk running() {
    return RUNNING;
  }

  /**
   * The installation in that folder. Not all have a {@code release} file, so its {@code java} may
   * be asked. If neither tells, it counts as the running version, and fails when it is used.
   */
  public static Jdk at(File home) {
    return KNOWN.computeIfAbsent(home, same -> new Jdk(home, findFeature(home)));
  }

  /** The one that EvoSuite starts its clients from: it prefers JAVA_HOME to the running one. */
  public static Jdk ofClients() {
    String home = System.getenv("JAVA_HOME");
    return home != null && tool(new File(home), "java").exists() ? at(new File(home)) : running();
  }

  /** The feature release: 8, 11, 17 and so on. */
  public int feature() {
    return feature;
  }

  public File java() {
    return tool(home, "java");
  }

  public boolean lacksCompiler() {
    String modules = release(home).getProperty("MODULES");
    if (modules != null) {
      return !modules.contains("jdk.compiler");
    }
    File real = realHome(home);
    // A JDK 8 runs from its jre folder.
    return !tool(real, "javac").exists() && !new File(real, "../lib/tools.jar").exists();
  }

  /** Whether a Security Manager takes {@link #ALLOW_SECURITY_MANAGER}, which is fatal later on. */
  public boolean needsSecurityManagerFlag() {
    return feature >= SECURITY_MANAGER_OPT_IN && feature < SECURITY_MANAGER_REMOVED;
  }

  @Override
  public String toString() {
    return "JDK " + feature + " (" + home + ")";
  }

  private static int findFeature(File home) {
    if (realHome(home).equals(realHome(RUNNING.home))) {
      return RUNNING.feature;
    }
    int found = featureOf(release(home).getProperty("JAVA_VERSION", ""));
    if (found == 0) {
      found = featureOf(askVersion(home));
    }
    return found == 0 ? RUNNING.feature : found;
  }

  /** 0 for a text that is no version. */
  private static int featureOf(String version) {
    Matcher number = FEATURE.matcher(version);
    return number.find() ? Integer.parseInt(number.group(1)) : 0;
  }

  private static String askVersion(File home) {
    ProcessBuilder java = new ProcessBuilder(tool(home, "java").getPath(), "-version");
    // These may name agents, or flags that this version refuses.
    java.environment()
        .keySet()
        .removeAll(Arrays.asList("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    try {
      byte[] output = Host.readAll(java.redirectErrorStream(true).start().getInputStream());
      Matcher banner = BANNER.matcher(new String(output, StandardCharsets.ISO_8859_1));
      return banner.find() ? banner.group(1) : "";
    } catch (IOException e) {
      return "";
    }
  }

  /** Empty if there is no such file. */
  private static Properties release(File home) {
    Properties release = new Properties();
    try (InputStream in = new FileInputStream(new File(realHome(home), "release"))) {
      release.load(in);
      return release;
    } catch (IOException | IllegalArgumentException e) {
      return new Properties();
    }
  }

  /** A prefix such as /usr or a conda environment only links to the installation's java. */
  private static File realHome(File home) {
    try {
      File bin = tool(home, "java").getCanonicalFile().getParentFile();
      return bin.getName().equals("bin") ? bin.getParentFile() : home;
    } catch (IOException e) {
      return home;
    }
  }

  private static File tool(File home, String name) {
    File onWindows = new File(home, "bin/" + name + ".exe");
    return onWindows.exists() ? onWindows : new File(home, "bin/" + name);
  }
}
