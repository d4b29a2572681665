package hmx.suites.sharpen;

import hmx.fixes.Project;
import hmx.probes.faults.Mutants;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.evosuite.coverage.mutation.Mutation;
import org.evosuite.coverage.mutation.MutationPool;
import org.evosuite.testcase.TestCase;

/**
 * The mutants that each test is there to kill. The host loads the classes again to make assertions,
 * in another order, so a mutant goes by its class and its place in that.
 */
public final class Targets {
  private final Map<TestCase, Set<String>> byTest = new IdentityHashMap<>();
  private final Map<TestCase, Set<String>> facts = new IdentityHashMap<>();
  private final Map<TestCase, Set<Integer>> kills = new IdentityHashMap<>();
  private final Map<TestCase, Set<Integer>> hardKills = new IdentityHashMap<>();
  private Long start;
  private ClassLoader loader;
  private Map<Integer, String> names;

  void add(TestCase test, Collection<Integer> mutants) {
    killsOf(test).addAll(mutants);
    Set<String> targets = byTest.computeIfAbsent(test, each -> new HashSet<>());
    mutants.stream()
        .filter(Mutants::isOfHost)
        .forEach(mutant -> targets.add(name(Mutants.idOf(mutant))));
  }

  /** For these it took a further fact, or the test itself. */
  void addHard(TestCase test, Collection<Integer> mutants) {
    add(test, mutants);
    hardKillsOf(test).addAll(mutants);
  }

  /** By their numbers, which hold until the host loads the classes again. */
  public Set<Integer> killsOf(TestCase test) {
    return kills.computeIfAbsent(test, each -> new TreeSet<>());
  }

  public Set<Integer> hardKillsOf(TestCase test) {
    return hardKills.computeIfAbsent(test, each -> new TreeSet<>());
  }

  /** To a version of the test, which needs the facts of these keys. */
  public void move(TestCase test, TestCase version, Collection<String> keys) {
    if (knows(test)) {
      byTest.put(version, byTest.remove(test));
    }
    factsOf(version).addAll(keys);
  }

  void addFact(TestCase test, String key) {
    factsOf(test).add(key);
  }

  /** The keys of the facts that it needs for its kills. */
  Set<String> factsOf(TestCase test) {
    return facts.computeIfAbsent(test, each -> new HashSet<>());
  }

  /** Since the first time that this was asked. */
  double secondsAsserting() {
    start = start == null ? (Long) System.nanoTime() : start;
    return (System.nanoTime() - start) / 1e9;
  }

  /** Whether the search for kills has looked at this test. */
  boolean knows(TestCase test) {
    return byTest.containsKey(test);
  }

  boolean has(TestCase test, Mutation mutant) {
    return knows(test) && byTest.get(test).contains(name(mutant.getId()));
  }

  private String name(int mutant) {
    ClassLoader current = Project.loader();
    if (current != loader || !names.containsKey(mutant)) {
      loader = current;
      names = new HashMap<>();
      Map<String, Integer> counts = new HashMap<>();
      for (Mutation each : allMutants()) {
        String type = each.getClassName();
        names.put(each.getId(), type + " " + counts.merge(type, 1, Integer::sum));
      }
    }
    return names.get(mutant);
  }

  private List<Mutation> allMutants() {
    List<Mutation> mutants = new ArrayList<>();
    try {
      for (Object each : (List<?>) MutationPool.class.getMethod("getMutants").invoke(pool())) {
        mutants.add((Mutation) each);
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("this EvoSuite does not list its mutants", e);
    }
    mutants.sort(Comparator.comparingInt(Mutation::getId));
    return mutants;
  }

  private Object pool() throws ReflectiveOperationException {
    try {
      return MutationPool.class.getMethod("getInstance", ClassLoader.class).invoke(null, loader);
    } catch (NoSuchMethodException e) {
      // The pool of 1.0.6 is static.
      return null;
    }
  }
}
