package hmx.suites.plain;

import hmx.agent.Options;
import hmx.fixes.Project;
import hmx.weave.Host;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** The JUnit and Mockito that a plain suite is written for, and whether the project has them. */
public final class Frameworks {
  /** In front of the packages of the host's copy of Mockito. */
  public static final String SHADED = "org.evosuite.shaded.";

  private static final Pattern PACKAGES =
      Pattern.compile("org/(junit|opentest4j|hamcrest|mockito|objenesis)/|net/bytebuddy/");

  public final boolean isJunit5;
  public final boolean hasAssertThrows;
  public final boolean hasMockito =
      Project.has("org.mockito.ArgumentMatchers") && Project.has("net.bytebuddy.ByteBuddy");
  public final boolean opensMocks =
      !hasMockito || has("org.mockito.MockitoAnnotations", "openMocks");

  private final boolean hasJunit;

  public Frameworks() {
    String given = JunitFive.isAskedFor() ? "JUNIT5" : Options.ofHost("test_format");
    isJunit5 =
        given.isEmpty()
            ? Project.has("org.junit.jupiter.api.Test")
            : given.equalsIgnoreCase("JUNIT5");
    hasJunit = Project.has(isJunit5 ? "org.junit.jupiter.api.io.TempDir" : "org.junit.Test");
    hasAssertThrows =
        Release.hasLambdas() && (isJunit5 || !hasJunit || has("org.junit.Assert", "assertThrows"));
  }

  /**
   * Whether an entry of a class path is one of JUnit's or Mockito's jars, or one that they need.
   */
  public static boolean isIn(File entry) {
    try (ZipFile jar = new ZipFile(entry)) {
      return jar.stream().anyMatch(each -> PACKAGES.matcher(each.getName()).lookingAt());
    } catch (IOException e) {
      return false;
    }
  }

  /** Of a class or a method. */
  public String visibility() {
    return isJunit5 ? "" : "public ";
  }

  /** Unpacks HMX's own copy of JUnit, unless the project has one. */
  public List<String> lackingJars(Path folder) throws IOException {
    List<String> jars = new ArrayList<>();
    String names =
        isJunit5 ? "junit-jupiter-api junit-platform-commons opentest4j" : "junit hamcrest-core";
    for (String name : hasJunit ? new String[0] : names.split(" ")) {
      byte[] jar = Host.readFile("hmx/frameworks/" + name + ".jar");
      jars.add(Files.write(folder.resolve(name + ".jar"), jar).toString());
    }
    return jars;
  }

  /** The source as it compiles with the host's copy of Mockito, if the project has none. */
  public String toCompile(String source) {
    return hasMockito
        ? source
        : source
            .replaceAll("(?m)^(import (static )?)(?=org\\.mockito\\.)", "$1" + SHADED)
            .replace("MockitoAnnotations.openMocks(this)", "MockitoAnnotations.initMocks(this)");
  }

  /** What to add for this source to compile, or nothing. */
  public String adviceFor(String source) {
    List<String> lacking = new ArrayList<>();
    if (!hasJunit) {
      lacking.add(
          isJunit5 ? "org.junit.jupiter:junit-jupiter (5.4 or later)" : "junit:junit:4.13.2");
    }
    if (!hasMockito && source.contains(" org.mockito.")) {
      lacking.add("org.mockito:mockito-core (3.4 or later)");
    }
    return lacking.isEmpty()
        ? ""
        : "the suite needs "
            + String.join(" and ", lacking)
            + ", which -projectCP lacks. Add that to the class path of your tests.";
  }

  private static boolean has(String type, String method) {
    ClassNode code = Project.parse(type, ClassReader.SKIP_CODE);
    return code != null && code.methods.stream().anyMatch(each -> each.name.equals(method));
  }
}
