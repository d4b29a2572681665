package hmx.launcher.project;

import hmx.launcher.Sha256;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** The classes of all modules, and which of them may call which. */
final class Graph {
  private static final int FINGERPRINT_DIGITS = 16;

  private final Map<Module, List<Compiled>> classes = new HashMap<>();
  private final Map<Module, List<Compiled>> tests = new HashMap<>();

  /** Two modules may each have a class of one name. */
  private final Map<String, List<Compiled>> byName = new HashMap<>();

  private final Map<String, List<Compiled>> subtypes = new HashMap<>();
  private final Map<String, List<Compiled>> users = new HashMap<>();
  private final Map<Compiled, List<Compiled>> families = new HashMap<>();

  Graph(List<Module> modules) throws IOException {
    for (Module module : modules) {
      classes.put(module, read(module.classes));
      tests.put(module, read(module.testClasses));
      // The suites of an earlier run are not the user's tests.
      tests.get(module).removeIf(each -> each.name.contains(Target.SUFFIX));
      for (Compiled each : classes.get(module)) {
        add(byName, each.name, each);
        each.supertypes.forEach(above -> add(subtypes, above, each));
        each.named.forEach(other -> add(users, other, each));
      }
      tests.get(module).forEach(each -> each.named.forEach(other -> add(users, other, each)));
    }
  }

  List<Compiled> classesOf(Module module) {
    return classes.get(module);
  }

  List<Compiled> testsOf(Module module) {
    return tests.get(module);
  }

  /** Of the class, all of the project's that it may reach, and the names of their libraries. */
  String fingerprint(Compiled type, Libraries libraries) {
    Set<String> parts = new TreeSet<>();
    for (Compiled each : reach(type, each -> calledBy(each, each == type))) {
      parts.add(each.digest);
      each.named.stream()
          .filter(name -> !byName.containsKey(name))
          .map(libraries::nameOfJarWith)
          .forEach(parts::add);
    }
    return Sha256.of(parts.toString().getBytes(StandardCharsets.UTF_8))
        .substring(0, FINGERPRINT_DIGITS);
  }

  /** The module's test classes that may reach it, the nearest first. */
  List<Compiled> testsReaching(Compiled type, Module module) {
    List<Compiled> found = new ArrayList<>(reach(type, this::callersOf));
    found.retainAll(new LinkedHashSet<>(tests.get(module)));
    return found;
  }

  /** A value of one of the project's types may be of any subtype, and so may a test's receiver. */
  private Collection<Compiled> calledBy(Compiled type, boolean isUnderTest) {
    List<Compiled> called = new ArrayList<>();
    type.named.forEach(name -> called.addAll(at(byName, name)));
    type.held.forEach(name -> at(byName, name).forEach(each -> called.addAll(familyOf(each))));
    if (isUnderTest) {
      called.addAll(familyOf(type));
    }
    return called;
  }

  private List<Compiled> familyOf(Compiled type) {
    return families.computeIfAbsent(type, top -> reach(top, each -> at(subtypes, each.name)));
  }

  private Collection<Compiled> callersOf(Compiled type) {
    return at(users, type.name);
  }

  /** Breadth first. */
  private static List<Compiled> reach(
      Compiled start, Function<Compiled, Collection<Compiled>> next) {
    List<Compiled> found = new ArrayList<>(Collections.singleton(start));
    Set<Compiled> seen = new LinkedHashSet<>(found);
    for (int i = 0; i < found.size(); i++) {
      next.apply(found.get(i)).stream().filter(seen::add).forEach(found::add);
    }
    return found;
  }

  private static List<Compiled> read(List<Path> folders) throws IOException {
    List<Compiled> found = new ArrayList<>();
    for (Path folder : folders) {
      for (Path file : Folders.filesIn(folder)) {
        String name = folder.relativize(file).toString();
        // These are module-info, package-info, and the versions under META-INF.
        if (name.endsWith(".class") && !name.contains("-")) {
          found.add(read(file, name));
        }
      }
    }
    return found;
  }

  private static Compiled read(Path file, String name) throws IOException {
    try {
      return new Compiled(Files.readAllBytes(file));
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new IOException(name + " is damaged, or too new for HMX. Clean the build", e);
    }
  }

  private static void add(Map<String, List<Compiled>> map, String key, Compiled value) {
    map.computeIfAbsent(key, same -> new ArrayList<>()).add(value);
  }

  private static List<Compiled> at(Map<String, List<Compiled>> map, String key) {
    return map.getOrDefault(key, Collections.emptyList());
  }
}
