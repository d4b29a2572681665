package hmx.speedups.fitness;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;

/**
 * A chromosome's fitness by goal, in the order of insertion. The host reads it for each goal and
 * pair of tests, and copies it with each test. Here those are an array read and an array copy.
 */
public final class GoalValues extends AbstractMap<Object, Object> implements Serializable {
  private static final long serialVersionUID = 1;
  private static final Object[] NONE = {};

  /** Stands for a value of null. */
  private static final Object NULL = new Object();

  private static final Map<Object, Integer> NUMBERS = new HashMap<>();

  /** After the search, a test has values for a few of a large class's goals. */
  private static final int PAGE_BITS = 8;

  private static final int PAGE = 1 << PAGE_BITS;

  /** Most values are one of a few, and a box for each would be two thirds of the table. */
  private static final Object[] BOXES = new Object[PAGE];

  private transient Object[][] pages = {};
  private transient Object[] goals = NONE;
  private transient int size;

  /** Called once for each goal object. */
  public static synchronized int number(Object goal) {
    NUMBERS.putIfAbsent(goal, NUMBERS.size() + 1);
    return NUMBERS.get(goal);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public boolean containsKey(Object goal) {
    return stored(goal) != null;
  }

  @Override
  public Object get(Object goal) {
    return getOrDefault(goal, null);
  }

  @Override
  public Object getOrDefault(Object goal, Object otherwise) {
    Object value = stored(goal);
    return value == null ? otherwise : unmasked(value);
  }

  @Override
  public Object put(Object goal, Object value) {
    int number = numberOf(goal);
    int page = number >> PAGE_BITS;
    if (page >= pages.length) {
      pages = Arrays.copyOf(pages, page + page / 2 + 1);
    }
    if (pages[page] == null) {
      pages[page] = new Object[PAGE];
    }
    Object before = pages[page][number % PAGE];
    pages[page][number % PAGE] = value == null ? NULL : shared(value);
    if (before == null) {
      if (size == goals.length) {
        goals = Arrays.copyOf(goals, size + size / 2 + 8);
      }
      goals[size] = goal;
      size++;
    }
    return unmasked(before);
  }

  @Override
  public void putAll(Map<?, ?> other) {
    if (size == 0 && other instanceof GoalValues) {
      GoalValues source = (GoalValues) other;
      pages = source.pages.clone();
      Arrays.setAll(pages, page -> pages[page] == null ? null : pages[page].clone());
      goals = source.goals.clone();
      size = source.size;
    } else {
      super.putAll(other);
    }
  }

  @Override
  public void clear() {
    size = 0;
    pages = new Object[0][];
    goals = NONE;
  }

  @Override
  public Set<Map.Entry<Object, Object>> entrySet() {
    return new AbstractSet<Map.Entry<Object, Object>>() {
      @Override
      public int size() {
        return size;
      }

      @Override
      public Iterator<Map.Entry<Object, Object>> iterator() {
        return new Entries();
      }
    };
  }

  private final class Entries implements Iterator<Map.Entry<Object, Object>> {
    private int next;

    @Override
    public boolean hasNext() {
      return next < size;
    }

    @Override
    public Map.Entry<Object, Object> next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      Object goal = goals[next++];
      return new SimpleImmutableEntry<>(goal, get(goal));
    }

    @Override
    public void remove() {
      int number = numberOf(goals[--next]);
      pages[number >> PAGE_BITS][number % PAGE] = null;
      System.arraycopy(goals, next + 1, goals, next, --size - next);
    }
  }

  private Object stored(Object goal) {
    return at(numberOf(goal));
  }

  /** Null if the goal of this number has no value. */
  Object at(int number) {
    int page = number >> PAGE_BITS;
    return page < pages.length && pages[page] != null ? pages[page][number & (PAGE - 1)] : null;
  }

  private static Object shared(Object value) {
    int hash = value.hashCode() * 0x9E3779B9 >>> (Integer.SIZE - PAGE_BITS);
    Object known = BOXES[hash];
    if (value.equals(known)) {
      return known;
    }
    BOXES[hash] = value;
    return value;
  }

  private static int numberOf(Object goal) {
    return goal == null ? 0 : ((Numbered) goal).goalNumber();
  }

  private static Object unmasked(Object value) {
    return value == NULL ? null : value;
  }

  /** The master is not patched, and expects the host's kind of map. */
  private Object writeReplace() {
    return size > 0 && Reports.leavesOut(goals[0])
        ? new LinkedHashMap<>()
        : new LinkedHashMap<>(this);
  }
}
