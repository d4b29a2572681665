package hmx.fast.generics;

import java.lang.reflect.Type;

/** Keeps what reflection is slow to tell of a class. */
public final class Types {
  private static final ClassValue<Boolean> PLAIN =
      new ClassValue<Boolean>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return type.getTypeParameters().length == 0
              && (type.getEnclosingClass() == null || get(type.getEnclosingClass()));
        }
      };

  private Types() {}

  /** Whether it is a class, and neither it nor one around it is generic. */
  public static boolean isPlainClass(Type type) {
    return type instanceof Class && PLAIN.get((Class<?>) type);
  }
}
