package hmx.weave;

import java.lang.reflect.Constructor;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.tree.ClassNode;

/** A fix, a speed-up or a seam, as far as it is for this host. */
public final class Patch {
  /** What the build derives from the declarations: a line for each, and for each of its places. */
  public static final String INDEX = "hmx/patches.txt";

  /** So that a hook at a method's entry comes before a speed-up's shortcut. */
  private static final List<String> KINDS_IN_ORDER = Arrays.asList("SpeedUp", "Seam", "Fix");

  /** By the class that they change. */
  final Map<String, List<Map<String, String>>> steps = new LinkedHashMap<>();

  private final Map<String, String> row;
  private final Host host;

  private Patch(Map<String, String> row, Host host) {
    this.row = row;
    this.host = host;
  }

  /** Those of an index that are for this host and JDK, in the order in which they are woven. */
  public static List<Patch> read(byte[] index, Host host) {
    List<Patch> patches = new ArrayList<>();
    for (String line : new String(index, StandardCharsets.UTF_8).split("\n")) {
      Map<String, String> row = new HashMap<>();
      for (String field : line.split("\t")) {
        int equals = field.indexOf('=');
        row.put(field.substring(0, equals), field.substring(equals + 1).replace('\r', '\n'));
      }
      if (row.containsKey("id")) {
        patches.add(new Patch(row, host));
      } else {
        patches.get(patches.size() - 1).add(row);
      }
    }
    patches.removeIf(patch -> patch.steps.isEmpty());
    Collections.sort(patches, Comparator.comparing(Patch::rank));
    return patches;
  }

  public String id() {
    return row.get("id");
  }

  public boolean isRequired() {
    return "true".equals(row.get("required"));
  }

  /** Whether this JVM and its options ask for it. */
  public boolean isWanted() {
    return (!row.get("kind").equals("SpeedUp") || "true".equals(Host.property(SpeedUp.MARK)))
        && (!row.containsKey("when") || make(row.get("when"), Condition.class).holds(host));
  }

  /** Returns null, or how it did not fit. The class is then spoilt. */
  String weave(ClassNode type) {
    for (Map<String, String> step : steps.get(type.name)) {
      String expected = step.getOrDefault("expect", "1");
      int matches = Step.weave(step, type);
      if (!Arrays.asList(expected.split(" or ")).contains("" + matches)) {
        return String.format(
            "%s has %d matches in %s, not %s", step.get("name"), matches, step.get("in"), expected);
      }
    }
    return null;
  }

  String purpose() {
    return row.get("purpose");
  }

  static <T> T make(String name, Class<T> type) {
    try {
      Constructor<?> maker = Class.forName(name).getDeclaredConstructor();
      maker.setAccessible(true);
      return type.cast(maker.newInstance());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private void add(Map<String, String> step) {
    List<String> owners = new Member(step.get("in")).owners;
    String hosts = step.getOrDefault("hosts", row.get("hosts"));
    boolean isOfRuntime =
        owners.get(0).startsWith("org/evosuite/runtime/") || owners.get(0).contains("/shaded/");
    if (host.isAmong(hosts)
        && (host.isGenerator() || !host.isPresent() || (isOfRuntime && row.containsKey("inSuites")))
        && host.jdk()
            >= Integer.parseInt(step.getOrDefault("minJdk", row.getOrDefault("minJdk", "0")))
        && (!step.containsKey("having") || Host.has(step.get("having")))) {
      int first = 0;
      while (first < owners.size() - 1 && !Host.has(owners.get(first))) {
        first++;
      }
      steps.computeIfAbsent(owners.get(first), name -> new ArrayList<>()).add(step);
    }
  }

  private String rank() {
    return KINDS_IN_ORDER.indexOf(row.get("kind")) + row.getOrDefault("order", "0") + id();
  }
}
