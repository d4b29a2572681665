package subjects.truth;

import java.util.Iterator;
import java.util.List;

/** Generic code that runs with any types, but compiles and returns only with the right ones. */
public class Chain<T, A extends T> {
  public static class Link<U> extends Chain<U, U> {}

  @SuppressWarnings("unchecked")
  public <C extends Chain<T, A>> C plain() { return (C) new Chain<T, A>(); }

  @SuppressWarnings("unchecked")
  public static <E extends List<?>> E first(Iterator<E> all) { return (E) new java.util.Vector<Object>(); }

  public int count(T first, A second) {
    if (first == null || second == null) {
      return 0;
    }
    return first.getClass().isInstance(second) ? 1 : 2;
  }
}
