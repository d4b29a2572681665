package hmx.suites.write;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Names tests for their method and what happens, and puts those of one method together. */
final class TestNames {
  private static final String CONSTRUCTOR = "constructor";
  private static final int LONGEST = 80;

  private final Map<Body, String> outcomes = new IdentityHashMap<>();
  private final Map<Body, List<String>> conditions = new IdentityHashMap<>();
  private final Set<String> taken = new HashSet<>();

  private TestNames() {}

  /** Returns them in their new order: constructors first, and in each group exceptions last. */
  static List<Body> apply(List<Body> bodies) {
    Map<String, List<Body>> groups =
        new TreeMap<>(
            Comparator.comparing((String method) -> !method.equals(CONSTRUCTOR))
                .thenComparing(Comparator.naturalOrder()));
    bodies.forEach(
        body -> groups.computeIfAbsent(methodOf(body), key -> new ArrayList<>()).add(body));
    TestNames names = new TestNames();
    List<Body> ordered = new ArrayList<>();
    groups.forEach(
        (method, group) -> {
          names.name(method, group);
          group.sort(Comparator.comparing(body -> body.source.name));
          group.sort(Comparator.comparing(body -> body.thrown != null));
          ordered.addAll(group);
        });
    return ordered;
  }

  private void name(String method, List<Body> group) {
    for (Body body : group) {
      outcomes.put(body, "runs");
      conditions.put(body, new ArrayList<>());
      if (body.act != null) {
        body.attempt(() -> outcomes.put(body, Outcome.of(body)));
        body.attempt(() -> conditions.put(body, Conditions.of(body)));
      }
    }
    for (Body body : group) {
      String outcome = outcomes.get(body);
      String name = method + "_" + outcome;
      List<Body> rivals =
          group.stream().filter(other -> other != body).collect(Collectors.toList());
      boolean isAlone = rivals.stream().noneMatch(other -> outcomes.get(other).equals(outcome));
      boolean saysWhy =
          outcome.startsWith("throws") && !outcome.equals("throws" + Outcome.nameOfThrown(body));
      if (!isAlone) {
        name = withConditions(name, conditions.get(body), rivals);
      } else if (!saysWhy && !rivals.isEmpty() && body.isUnderstood) {
        name = withConditions(name, Conditions.ofArguments(body), rivals);
      }
      String unique = name;
      for (int number = 2; !taken.add(unique); number++) {
        unique = name + "_" + number;
      }
      body.source.name = unique;
    }
  }

  /** Adds what the fewest rivals have, and a second if the name is still taken. */
  private String withConditions(String stem, List<String> candidates, List<Body> rivals) {
    List<String> own = new ArrayList<>(candidates);
    own.removeIf(each -> holders(each, rivals) == rivals.size());
    own.sort(Comparator.comparingLong(each -> holders(each, rivals)));
    String first = own.isEmpty() ? stem : joined(stem, own.get(0));
    List<String> wishes = new ArrayList<>(Collections.singleton(first));
    own.forEach(each -> wishes.add(joined(stem, each)));
    own.stream().skip(1).forEach(each -> wishes.add(joined(first, each)));
    return wishes.stream()
        .filter(name -> name.length() <= LONGEST && !taken.contains(name))
        .findFirst()
        .orElse(first.length() <= LONGEST ? first : stem);
  }

  private static String joined(String name, String condition) {
    return name + (name.contains("When") ? condition.replaceFirst("^When", "And") : condition);
  }

  private long holders(String condition, List<Body> rivals) {
    return rivals.stream().filter(other -> conditions.get(other).contains(condition)).count();
  }

  private static String methodOf(Body body) {
    Executable callee = body.subject == null ? null : Syntax.calleeOf(body.subject);
    if (callee == null) {
      return "test";
    }
    String name = callee.getName().replaceAll("[^\\w]", "");
    return callee instanceof Method
        ? (name.isEmpty() || Character.isDigit(name.charAt(0)) ? "test" : name)
        : CONSTRUCTOR;
  }
}
