package hmx.fixes.search;

import hmx.agent.Options;
import hmx.fixes.Project;
import hmx.weave.At;
import hmx.weave.Fields;
import hmx.weave.Fix;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.evosuite.Properties;
import org.evosuite.testcase.execution.ExecutionTrace;
import org.evosuite.testcase.execution.ExecutionTracer;

/**
 * A class is reset only if a static field was assigned. So a static counter object or cache costs a
 * suite most of its assertions.
 */
@Fix(id = "static-state")
public final class StaticState {
  /** Under a time budget, the search stops these resets while they have had this share of it. */
  private static final double SHARE = 0.1;

  private static final int RECENT = 8;
  private static final Field TRACE = Fields.of(ExecutionTracer.class, "trace");

  private static StaticState current = new StaticState(null);
  private static boolean isAsserting;

  private final ClassLoader loader;
  private final boolean inSearchToo = Options.isExtended();

  /** In the order of initialization. */
  private final Map<String, Watched> classes = new LinkedHashMap<>();

  /** The class under test and the enums, whose objects a test can hold without a static read. */
  private final Set<String> alwaysChecked = new LinkedHashSet<>();

  private List<String> changed = Collections.emptyList();
  private boolean isResetting;
  private long start = System.nanoTime();
  private long checkedAt;
  private long spentNanos;

  private static final class Watched {
    Class<?> type;
    long print;

    /** Classes whose initializers may have added to this one, and must do so again. */
    final Set<String> followers = new LinkedHashSet<>();

    boolean hasChanged() {
      return Fingerprint.of(type) != print;
    }
  }

  private StaticState(ClassLoader loader) {
    this.loader = loader;
  }

  /** The host asks for all classes to be reset as it starts on assertions, and then forgets it. */
  @At.Entry(in = "ClassReInitializer#setReInitializeAllClasses")
  public static synchronized void noteWish(boolean resetAll) {
    isAsserting = resetAll;
  }

  /** An application's start-up takes longer than a short search, and earns it no resets. */
  @At.Entry(in = "TestSuiteGenerator#generateTests")
  public static void startClock() {
    StaticState state = ofCurrentLoader();
    state.start = System.nanoTime();
    state.spentNanos = 0;
  }

  /** Runs at the end of a static initializer, and of a reset. */
  @At.Entry(in = "ExecutionTracer#exitClassInit")
  public static void initialized(String name) throws ClassNotFoundException {
    StaticState state = ofCurrentLoader();
    if (state.inSearchToo || isAsserting) {
      state.note(state.loader.loadClass(name.replace('/', '.')));
    }
  }

  @At.Call(
      in = "ClassReInitializer#reInitializeClassesAfterTestExecution",
      to = "ExecutionTrace#getInitializedClasses")
  public static List<String> check(ExecutionTrace trace) {
    StaticState state = ofCurrentLoader();
    state.findChanges(trace.getClassesWithStaticReads());
    return trace.getInitializedClasses();
  }

  @At.Call(in = "ClassReInitializer#reInitializeClassesAfterTestExecution", to = "Collections#sort")
  public static void addChanged(List<String> names) {
    Collections.sort(names);
    List<String> more = ofCurrentLoader().changed;
    names.removeAll(more);
    names.addAll(more);
  }

  @At.Return(in = "ClassReInitializer#reInitializeClassesAfterTestExecution")
  public static void wereReset() {
    StaticState state = ofCurrentLoader();
    state.isResetting = false;
    state.spentNanos += System.nanoTime() - state.checkedAt;
  }

  private static synchronized StaticState ofCurrentLoader() {
    ClassLoader loader = Project.loader();
    if (current.loader != loader) {
      current = new StaticState(loader);
    }
    return current;
  }

  /** Takes no lock while it reads, since a field's class may be initializing on another thread. */
  private void note(Class<?> type) {
    String name = type.getName();
    for (Watched other : isResetting ? followed(name) : watched(suspects())) {
      if (other.type != type && other.hasChanged()) {
        other.followers.add(name);
        other.print = isResetting ? Fingerprint.of(other.type) : other.print;
      }
    }
    long print = Fingerprint.of(type);
    synchronized (this) {
      Watched watched = classes.computeIfAbsent(name, same -> new Watched());
      watched.type = type;
      watched.print = print;
      if (name.equals(Properties.TARGET_CLASS) || (type.isEnum() && isNearTarget(name))) {
        alwaysChecked.add(name);
      }
    }
  }

  private void findChanges(Set<String> read) {
    checkedAt = System.nanoTime();
    isResetting = true;
    changed = Collections.emptyList();
    boolean isTimed = Properties.STOPPING_CONDITION.name().contains("TIME");
    if (isTimed && !isAsserting && spentNanos > SHARE * (checkedAt - start)) {
      return;
    }
    Set<String> names = new LinkedHashSet<>();
    for (Watched each : watched(read)) {
      if (each.hasChanged()) {
        names.add(each.type.getName());
        names.addAll(each.followers);
      }
    }
    if (!names.isEmpty()) {
      synchronized (this) {
        changed = new ArrayList<>(classes.keySet());
      }
      changed.retainAll(names);
    }
  }

  private synchronized List<Watched> watched(Set<String> read) {
    Set<String> names = new LinkedHashSet<>(alwaysChecked);
    names.addAll(read);
    List<Watched> found = new ArrayList<>();
    for (String name : names) {
      if (classes.containsKey(name)) {
        found.add(classes.get(name));
      }
    }
    return found;
  }

  /** A reset touches what its initializer did, and an application has too many others to check. */
  private synchronized List<Watched> followed(String follower) {
    List<Watched> found = new ArrayList<>(classes.values());
    found.removeIf(each -> !each.followers.contains(follower));
    return found;
  }

  /** What the running initializer may have touched. The host traces only a test's own thread. */
  private synchronized Set<String> suspects() {
    List<String> all = new ArrayList<>(classes.keySet());
    Set<String> names =
        new LinkedHashSet<>(all.subList(Math.max(0, all.size() - RECENT), all.size()));
    try {
      // Its getter would end the calls that are under way.
      ExecutionTrace trace = (ExecutionTrace) TRACE.get(ExecutionTracer.getExecutionTracer());
      names.addAll(trace.getClassesWithStaticReads());
      return names;
    } catch (IllegalAccessException | ConcurrentModificationException e) {
      return names;
    }
  }

  private static boolean isNearTarget(String name) {
    return name.startsWith(Properties.CLASS_PREFIX);
  }
}
