package hmx.suites.facts;

import hmx.fixes.Project;
import hmx.fixes.runtime.standins.RealCalls;
import hmx.shim.translate.JavaTypes;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Date;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Walks from one value through what it holds, the nearest first, and states each part. */
final class Contents {
  private static final int DEEPEST = 4;
  private static final int MOST_PATHS = 64;
  private static final int MOST_ELEMENTS = 8;

  /** A getter that computes for longer would be paid for in every run of every test. */
  private static final long SLOW_NANOS = 500_000;

  private final Run run;
  private final Fact.Due due;
  private final Deque<Path> waiting = new ArrayDeque<>();
  private final Set<Object> visited = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Fact> facts = new ArrayList<>();

  /** The text of the value itself, if it has one. */
  private Path text;

  private Contents(Run run, Fact.Due due) {
    this.run = run;
    this.due = due;
  }

  /**
   * What it holds is {@code due}, bar the blanks of a new value. If that is nothing, its text is.
   */
  static List<Fact> of(Path start, Run run, Fact.Due due) {
    Contents contents = new Contents(run, due);
    contents.waiting.add(start);
    for (int count = 0; count < MOST_PATHS && !contents.waiting.isEmpty(); count++) {
      contents.visit(contents.waiting.remove(), false);
    }
    if (contents.text != null) {
      contents.visit(
          contents.text, contents.facts.stream().allMatch(fact -> fact.due == Fact.Due.NEVER));
    }
    return contents.facts;
  }

  private void visit(Path path, boolean isAll) {
    try {
      long start = run.nanos.getAsLong();
      Object value = path.read(run);
      if (!path.isHeld && run.nanos.getAsLong() - start > SLOW_NANOS) {
        Getters.drop(path.lastCall);
        return;
      }
      Fact fact = state(path, value);
      if (fact != null) {
        boolean isIdle =
            Values.isBlank(value)
                && (due == Fact.Due.ALWAYS ? !isOfContainer(path) : path.depth > 1);
        fact.due = (isAll || path.isHeld) && !isIdle ? due : Fact.Due.NEVER;
        fact.getter = path.depth == 1 ? path.lastCall : null;
        facts.add(fact);
      } else if (path.depth < DEEPEST
          && !RealCalls.isMock(value.getClass())
          && visited.add(value)) {
        open(path, value);
      }
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      // What throws has nothing to assert.
    }
  }

  /** That a returned container is empty, or holds a zero, is a result. */
  private static boolean isOfContainer(Path path) {
    return path.depth <= 1
        && (path.lastCall == null || !Project.owns(path.lastCall.getDeclaringClass()));
  }

  /** Null if no one assertion says all of it. */
  private Fact state(Path path, Object value) {
    if (value == null) {
      return new Fact(
          path.root, Snippet.of("assertNull(", path.code, ");"), later -> path.read(later) == null);
    }
    Snippet literal = Values.literal(value);
    if (literal != null) {
      return new Fact(
          path.root,
          equality(literal, value, path),
          later -> Values.areEqual(value, path.read(later)));
    }
    int variable =
        Project.owns(value.getClass()) || RealCalls.isMock(value.getClass())
            ? run.positionOf(value)
            : -1;
    if (variable < 0 || (variable == path.root && path.depth == 0)) {
      return null;
    }
    return new Fact(
        path.root,
        Snippet.of("assertSame(", Snippet.variable(variable), ", ", path.code, ");"),
        later -> path.read(later) == later.at(variable));
  }

  private static Snippet equality(Snippet literal, Object value, Path path) {
    Class<?> primitive = MethodType.methodType(value.getClass()).unwrap().returnType();
    boolean needsCast = primitive.isPrimitive() && !path.declaredClass().isPrimitive();
    Snippet actual = Snippet.of(needsCast ? "(" + primitive + ") " : "", path.code);
    if (value instanceof Boolean) {
      return Snippet.of(
          (Boolean) value ? "assertTrue(" : "assertFalse(",
          path.declaredClass() == Boolean.class ? path.code : actual,
          ");");
    }
    Snippet margin =
        Values.isReal(value)
            ? Snippet.of(", ", Values.literal(Values.margin((Number) value)))
            : Snippet.of();
    return Snippet.of("assertEquals(", literal, ", ", actual, margin, ");");
  }

  private void open(Path path, Object value) {
    Class<?> type = value.getClass();
    if (type.isArray()) {
      openArray(
          JavaTypes.isSpelledOut(type) && !path.declaredClass().isArray() ? path.as(type) : path,
          value);
      return;
    } else if (value instanceof Collection) {
      openCollection(path, (Collection<?>) value);
    } else if (value instanceof Map) {
      waiting.add(path.ask(Map.class, "size"));
      spelled(((Map<?, ?>) value).keySet())
          .forEach(key -> waiting.add(path.ask(Map.class, "get", key)));
    } else if (value instanceof Optional) {
      waiting.add(
          path.ask(Optional.class, ((Optional<?>) value).isPresent() ? "get" : "isPresent"));
    } else if (value instanceof Date) {
      waiting.add(path.ask(Date.class, "getTime"));
    } else if (value instanceof Calendar) {
      waiting.add(path.ask(Calendar.class, "getTimeInMillis"));
    }
    // A cast to the class at hand would pin a choice that the declared type leaves open.
    Class<?> known =
        Project.owns(path.declaredClass()) || path.declaredClass() != Object.class
            ? path.declaredClass()
            : type;
    if (Project.owns(known) && JavaTypes.isSpelledOut(known)) {
      Getters.of(known)
          .forEach(
              (getter, isHeld) -> {
                if (!Getters.isDropped(getter)) {
                  waiting.add(path.as(known).call(getter, isHeld));
                }
              });
    }
    openText(path, value);
  }

  private void openArray(Path path, Object array) {
    int length = Array.getLength(array);
    Class<?> element = array.getClass().getComponentType();
    Method whole = Texts.of(path.declaredClass(), array);
    // The last digits of a real are not to be relied on.
    if (whole != null
        && element.isPrimitive()
        && element != double.class
        && element != float.class
        && length <= Values.LONGEST_TEXT / 6) {
      waiting.add(path.through(whole));
    } else if (path.declaredClass().isArray()) {
      waiting.add(path.length());
      indices(length).forEach(index -> waiting.add(path.element(index)));
    }
  }

  private void openCollection(Path path, Collection<?> all) {
    waiting.add(path.ask(Collection.class, "size"));
    if (all instanceof List) {
      indices(all.size()).forEach(index -> waiting.add(path.ask(List.class, "get", index)));
    } else if (all.size() == 1) {
      waiting.add(path.ask(Collection.class, "iterator").ask(Iterator.class, "next"));
    } else {
      spelled(all).forEach(element -> waiting.add(path.ask(Collection.class, "contains", element)));
    }
  }

  private void openText(Path path, Object value) {
    Method toString =
        Values.isPlain(value.getClass()) ? null : Texts.of(path.declaredClass(), value);
    if (toString == null) {
      return;
    }
    boolean isComputed =
        Project.owns(value.getClass())
            || value instanceof Collection
            || value instanceof Map
            || value instanceof Optional;
    Path shown = path.as(Object.class).call(toString, !isComputed);
    if (path.depth == 0) {
      text = shown;
    } else {
      waiting.add(shown);
    }
  }

  /** The first few, and the last. */
  private static IntStream indices(int size) {
    return IntStream.concat(
        IntStream.range(0, Math.min(size, MOST_ELEMENTS)),
        size > MOST_ELEMENTS ? IntStream.of(size - 1) : IntStream.empty());
  }

  /** Those that have a literal, in an order that no hash decides. */
  private static Stream<?> spelled(Collection<?> all) {
    return all.size() > MOST_PATHS
        ? Stream.empty()
        : all.stream()
            .filter(each -> each != null && Values.literal(each) != null)
            .sorted(Comparator.comparing(Object::toString))
            .limit(MOST_ELEMENTS);
  }
}
