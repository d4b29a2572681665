package hmx.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import hmx.e2e.support.Build;
import hmx.e2e.support.Disk;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What the jar holds. It joins other people's class paths, so every name in it matters. */
class JarTest {
  private static final String HOST_ASM = "org/evosuite/shaded/org/objectweb/asm/";
  private static final int JAVA_8 = 52;
  private static final Map<String, byte[]> FILES = new TreeMap<>();

  @BeforeAll
  static void readJar() throws IOException {
    try (ZipFile jar = new ZipFile(Build.jar().toFile())) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (!entry.isDirectory()) {
          FILES.put(entry.getName(), jar.getInputStream(entry).readAllBytes());
        }
      }
    }
  }

  @Test
  void holdsNoPackageThatCouldClashAndNothingOfEvoSuite() {
    assertThat(FILES.keySet())
        .allMatch(
            name -> name.matches("(hmx/|META-INF/|javax/(annotation|xml/ws)/|" + HOST_ASM + ").*"))
        .noneMatch(name -> name.endsWith("module-info.class"))
        .contains(
            HOST_ASM + "tree/analysis/Analyzer.class",
            HOST_ASM + "util/CheckClassAdapter.class",
            "javax/annotation/PostConstruct.class",
            "javax/xml/ws/WebServiceRef.class");
  }

  @Test
  void everyClassRunsOnJava8() {
    assertThat(classes(""))
        .isNotEmpty()
        .allMatch(name -> ByteBuffer.wrap(FILES.get(name)).getShort(6) <= JAVA_8);
  }

  @Test
  void bundlesEveryLibraryClassThatItUses() {
    Pattern reference = Pattern.compile("hmx/shaded/(?:[a-z0-9]+/)+[A-Z][A-Za-z0-9$]*");
    Set<String> used = new TreeSet<>();
    for (String name : classes("hmx/(?!shaded/asm)")) {
      reference.matcher(text(name)).results().forEach(match -> used.add(match.group() + ".class"));
    }

    assertThat(used).isNotEmpty().isSubsetOf(FILES.keySet());
  }

  @Test
  void neitherCopyOfAsmMentionsItsOldName() {
    Pattern oldName = Pattern.compile("(?<!shaded.)org.objectweb.asm");

    assertThat(classes("(hmx/shaded|org)/"))
        .isNotEmpty()
        .noneMatch(name -> oldName.matcher(text(name)).find());
  }

  @Test
  void isNotMistakenForEvoSuitesOwnAgent() {
    // EvoSuite takes a jar with an Agent-Class and "evosuite" in its name for its own.
    assertThat(Disk.manifest(Build.jar()).getValue("Agent-Class")).isNull();
  }

  @Test
  void hasTheVersionOfTheCargoWorkspace() {
    assertThat(text("hmx/version.txt")).isEqualTo(Build.version());
    assertThat(Disk.read(Build.source("Cargo.toml")))
        .contains("\nversion = \"" + Build.version() + "\"");
  }

  @Test
  void carriesTheLicencesOfWhatItBundles() {
    assertThat(FILES).containsKeys("META-INF/LICENSE-MIT", "META-INF/LICENSE-APACHE");
    assertThat(text("META-INF/NOTICE")).contains("INRIA");
    assertThat(text("META-INF/licenses/jakarta.annotation-api/LICENSE.md")).contains("Eclipse");
    assertThat(text("META-INF/licenses/jakarta.xml.ws-api/NOTICE.md")).contains("Eclipse");
    assertThat(text("META-INF/licenses/hmx-jni-crates.txt"))
        .contains("\njni ", "\nrand_pcg ", "Permission is hereby granted");
  }

  private static List<String> classes(String prefixPattern) {
    return FILES.keySet().stream()
        .filter(name -> name.matches(prefixPattern + ".*\\.class"))
        .toList();
  }

  private static String text(String name) {
    assertThat(FILES.keySet()).contains(name);
    return new String(FILES.get(name), StandardCharsets.ISO_8859_1);
  }
}
