package hmx.e2e.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Assumptions;

/** A JDK, or a runtime without a compiler, and its feature release, such as 17. */
public record Jdk(Path home, int feature) {
  private static final Pattern VERSION =
      Pattern.compile("(?:JAVA_VERSION=|version )\"(?:1\\.)?(\\d+)");

  /** The JDK that runs the tests. */
  public static Jdk current() {
    return at(Path.of(System.getProperty("java.home")));
  }

  /** The current JDK, then each home in HMX_TEST_JDKS. */
  public static List<Jdk> all() {
    return Stream.concat(Stream.of(current()), Build.pathsIn("HMX_TEST_JDKS").map(Jdk::at))
        .distinct()
        .toList();
  }

  /** The first JDK that fits. Without one the test is skipped, for want of what is described. */
  public static Jdk find(String description, Predicate<Jdk> fits) {
    Optional<Jdk> found = all().stream().filter(fits).findFirst();
    return found.orElseGet(() -> Assumptions.abort("needs " + description + " in HMX_TEST_JDKS"));
  }

  /** A JDK that can compile for this release. Without one the test is skipped. */
  public static Jdk compilerFor(int release) {
    return find(
        "a JDK " + release + " or later with javac",
        jdk -> jdk.feature >= release && jdk.hasCompiler());
  }

  public boolean hasCompiler() {
    return Files.isExecutable(home.resolve("bin/javac"));
  }

  /** This JDK's java command. JAVA_HOME is set too, because EvoSuite starts its client from it. */
  public Command java() {
    return Command.of(home.resolve("bin/java")).env("JAVA_HOME", home);
  }

  /** Compiles the sources into the folder, or fails the test with the compiler's messages. */
  public void compile(List<Path> sources, Path folder, Object... options) {
    List<String> args = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-g"));
    args.addAll(List.of("-d", Disk.folder(folder).toString()));
    Stream.concat(Stream.of(options), sources.stream()).map(String::valueOf).forEach(args::add);
    if (equals(current())) {
      // Saves starting a JVM, which is most of the cost.
      ByteArrayOutputStream messages = new ByteArrayOutputStream();
      int status =
          ToolProvider.getSystemJavaCompiler()
              .run(null, messages, messages, args.toArray(String[]::new));
      assertThat(status).as("javac's status, with messages:%n%s", messages).isZero();
    } else {
      Command.of(home.resolve("bin/javac")).args(args.toArray()).run().assertSucceeded();
    }
  }

  @Override
  public String toString() {
    return "JDK " + feature;
  }

  private static Jdk at(Path home) {
    Path release = home.resolve("release");
    Matcher version =
        VERSION.matcher(
            Files.exists(release)
                ? Disk.read(release)
                : Command.of(home.resolve("bin/java"), "-version").run().output());
    if (!version.find()) {
      throw new IllegalArgumentException(home + " does not tell its version");
    }
    return new Jdk(Disk.unchecked(home::toRealPath), Integer.parseInt(version.group(1)));
  }
}
