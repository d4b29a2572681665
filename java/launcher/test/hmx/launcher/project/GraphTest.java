package hmx.launcher.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphTest {
  private static final String SOURCE =
      """
      abstract class Animal { abstract int legs(); int feet() { return legs(); } }
      abstract class Bird extends Animal {}
      class Hen extends Bird { int legs() { return 2; } }
      class Cat extends Animal { int legs() { return 4; } }
      class Vet { int see(Animal patient) { return patient.feet(); } }
      class Farm { int count(java.util.List<Cat> cats) { return cats.size(); } }
      """;

  @TempDir Path folder;

  @Test
  void aChangeReachesWhatMayCallItButNoSibling() throws IOException {
    Map<String, String> changed = fingerprints(SOURCE.replace("return 2", "return 1"));
    changed.entrySet().removeAll(fingerprints(SOURCE).entrySet());

    assertThat(changed).containsOnlyKeys("Hen", "Bird", "Animal", "Vet");
  }

  private Map<String, String> fingerprints(String source) throws IOException {
    Path classes = Files.createTempDirectory(folder, "classes");
    Path file = Files.writeString(classes.resolve("All.java"), source);
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, file.toString()))
        .isZero();
    Module module = new Module();
    module.classes.add(classes);
    Graph graph = new Graph(List.of(module));
    Map<String, String> all = new HashMap<>();
    for (Compiled each : graph.classesOf(module)) {
      all.put(each.name, graph.fingerprint(each, new Libraries(module)));
    }
    return all;
  }
}
