package hmx.probes.observe;

import hmx.agent.Options;
import hmx.fixes.Project;
import hmx.shim.Search;
import hmx.shim.translate.Literals;
import hmx.weave.At;
import hmx.weave.Fix;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evosuite.Properties;
import org.evosuite.coverage.mutation.MutationObserver;
import org.evosuite.runtime.RuntimeSettings;
import org.evosuite.runtime.TooManyResourcesException;
import org.evosuite.testcase.DefaultTestCase;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.execution.ExecutionObserver;
import org.evosuite.testcase.execution.ExecutionResult;
import org.evosuite.testcase.execution.ExecutionTracer;
import org.evosuite.testcase.execution.TestCaseExecutor;
import org.evosuite.testcase.statements.ConstructorStatement;
import org.evosuite.testcase.variable.VariableReference;
import org.evosuite.utils.generic.GenericConstructor;

/**
 * A constructor that fills a static cache the first time is stopped by the limits every time, so no
 * test has its object.
 */
@Fix(id = "slow-objects", hosts = "releases", when = Options.Extended.class)
public final class SlowObjects {
  private static final int MOST_CLASSES = 3;
  private static final int MOST_MILLIS = 15_000;
  private static final long MOST_ITERATIONS = 100_000_000;

  /** Arguments that are likely to be valid and quick. */
  private static final Map<Class<?>, Object> MODEST =
      Stream.<Object>of(10, 10L, 1.0, 1F, false, "a")
          .collect(
              Collectors.toMap(
                  each -> MethodType.methodType(each.getClass()).unwrap().returnType(),
                  each -> each));

  /** The classes that have been made, or have had their chance. */
  private final Set<String> settled = new HashSet<>();

  /** Each with the parameters of a constructor that was stopped. */
  private final Map<String, Class<?>[]> due = new LinkedHashMap<>();

  /** The classes that are made ahead, and whose static state is then kept. */
  private final Map<String, Class<?>[]> prepared = new LinkedHashMap<>();

  private ClassLoader preparedIn;
  private int chances = MOST_CLASSES;
  private boolean isPreparing;

  private SlowObjects() {}

  /** What it runs of the class under test would cost each test more than the test's own calls. */
  @At.Entry(in = "ConstructorStatement#execute")
  public static void begin(@At.This ConstructorStatement statement) {
    if (isKept(statement.getDeclaringClassName())) {
      ExecutionTracer.disable();
    }
  }

  @At.Return(in = "ConstructorStatement#execute")
  public static Throwable end(Throwable thrown, @At.This ConstructorStatement statement) {
    if (isKept(statement.getDeclaringClassName())) {
      ExecutionTracer.enable();
    } else if (Search.phase() == Search.Phase.SEARCHING) {
      Search.part(SlowObjects.class, SlowObjects::new)
          .note(statement.getConstructor().getConstructor(), thrown);
    }
    return thrown;
  }

  @At.Entry(in = "TestCaseExecutor#execute(TestCase, int)")
  public static void beforeTest() {
    SlowObjects now = Search.part(SlowObjects.class);
    if (now != null && !now.isPreparing && MutationObserver.activeMutation == -1) {
      now.isPreparing = true;
      try {
        now.prepare();
      } finally {
        now.isPreparing = false;
      }
    }
  }

  @At.SkipIf(in = "ClassResetter#getResetMethod")
  public static boolean isKept(String className) {
    SlowObjects now = Search.part(SlowObjects.class);
    return now != null && now.has(className);
  }

  /** Filters the suite's scaffolding. Its first test fills the cache, which takes longer loops. */
  @At.Return(in = "Scaffolding#getBeforeAndAfterMethods")
  public static String liftLoopLimit(String source) {
    SlowObjects now = Search.part(SlowObjects.class);
    return now == null || now.prepared.isEmpty()
        ? source
        : source.replaceFirst("(maxNumberOfIterationsPerLoop = )\\d+", "$1" + MOST_ITERATIONS);
  }

  @At.AfterCall(
      in = "Scaffolding#generateResetClasses",
      to = "ClassReInitializer#getInitializedClasses")
  public static List<String> toReset(List<String> initialized) {
    initialized.removeIf(SlowObjects::isKept);
    return initialized;
  }

  private synchronized boolean has(String className) {
    return prepared.containsKey(className);
  }

  private synchronized void note(Constructor<?> constructor, Throwable thrown) {
    Class<?> type = constructor.getDeclaringClass();
    boolean isStopped =
        thrown instanceof TooManyResourcesException
            || thrown instanceof TestCaseExecutor.TimeoutExceeded;
    if (thrown == null) {
      settled.add(type.getName());
    } else if (isStopped
        && chances > 0
        && hasCache(type)
        && Arrays.stream(constructor.getParameterTypes()).allMatch(MODEST::containsKey)
        && settled.add(type.getName())) {
      chances--;
      due.put(type.getName(), constructor.getParameterTypes());
    }
  }

  private void prepare() {
    if (preparedIn != Project.loader()) {
      preparedIn = Project.loader();
      prepared.forEach(SlowObjects::make);
    }
    takeDue()
        .forEach(
            (name, types) -> {
              // It may have been stopped for its arguments alone.
              if (!run(name, types, Properties.TIMEOUT)) {
                setPrepared(name, types);
                if (!make(name, types) || !run(name, types, Properties.TIMEOUT)) {
                  setPrepared(name, null);
                }
              }
            });
  }

  private synchronized void setPrepared(String name, Class<?>[] types) {
    prepared.compute(name, (same, old) -> types);
  }

  private synchronized Map<String, Class<?>[]> takeDue() {
    Map<String, Class<?>[]> taken = new LinkedHashMap<>(due);
    due.clear();
    return taken;
  }

  /** With a far higher limit on loops. */
  private static boolean make(String name, Class<?>[] types) {
    long limit = RuntimeSettings.maxNumberOfIterationsPerLoop;
    RuntimeSettings.maxNumberOfIterationsPerLoop = MOST_ITERATIONS;
    try {
      return run(name, types, MOST_MILLIS);
    } finally {
      RuntimeSettings.maxNumberOfIterationsPerLoop = limit;
    }
  }

  private static boolean run(String name, Class<?>[] types, int millis) {
    TestCaseExecutor executor = TestCaseExecutor.getInstance();
    Set<ExecutionObserver> observers = executor.getExecutionObservers();
    executor.setExecutionObservers(new LinkedHashSet<>());
    try {
      Class<?> type = Class.forName(name, false, Project.loader());
      TestCase test = new DefaultTestCase();
      List<VariableReference> arguments =
          Arrays.stream(types)
              .map(each -> test.addStatement(Literals.create(test, MODEST.get(each))))
              .collect(Collectors.toList());
      test.addStatement(
          new ConstructorStatement(
              test, new GenericConstructor(type.getDeclaredConstructor(types), type), arguments));
      ExecutionResult result = TimeOuts.patiently(() -> executor.execute(test, millis));
      // A guard cuts the call from the test, and what is left runs well.
      return result.noThrownExceptions() && test.size() > types.length;
    } catch (ReflectiveOperationException e) {
      return false;
    } finally {
      executor.setExecutionObservers(observers);
    }
  }

  private static boolean hasCache(Class<?> type) {
    return Project.owns(type)
        && !type.getName().equals(Properties.TARGET_CLASS)
        && Arrays.stream(type.getDeclaredFields())
            .anyMatch(field -> Modifier.isStatic(field.getModifiers()) && !field.isSynthetic());
  }
}
