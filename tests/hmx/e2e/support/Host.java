package hmx.e2e.support;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.params.provider.Arguments;

/** An EvoSuite jar. */
public record Host(Path jar) {
  /** EvoSuite 1.0.6, the only release on Maven Central and so the only one always at hand. */
  public static Host central() {
    return new Host(Build.dependencies("evosuite").get(0));
  }

  /** 1.0.6, then each jar in EVOSUITE_JARS. */
  public static List<Host> all() {
    return Stream.concat(Stream.of(central()), Build.pathsIn("EVOSUITE_JARS").map(Host::new))
        .toList();
  }

  /** Each host with each JDK. */
  public static Stream<Arguments> onEveryJdk() {
    return all().stream().flatMap(host -> Jdk.all().stream().map(jdk -> Arguments.of(host, jdk)));
  }

  /** Skips a slow check unless EVOSUITE_JARS asks for the long run. */
  public static void assumeOthers(String check) {
    Assumptions.assumeTrue(all().size() > 1, check + " is slow, and runs with EVOSUITE_JARS");
  }

  /** The version in the jar's manifest, such as "1.2.0". */
  public String version() {
    return String.valueOf(Disk.manifest(jar).getValue("Implementation-Version"));
  }

  public boolean isRelease() {
    return List.of("1.0.6", "1.1.0", "1.2.0").contains(version());
  }

  @Override
  public String toString() {
    return jar.getFileName().toString();
  }
}
