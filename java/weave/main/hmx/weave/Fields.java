package hmx.weave;

import java.lang.reflect.Field;

/** The host's private fields. */
public final class Fields {
  private Fields() {}

  public static Field of(Class<?> owner, String name) {
    try {
      Field field = owner.getDeclaredField(name);
      field.setAccessible(true);
      return field;
    } catch (NoSuchFieldException e) {
      throw new IllegalStateException(e);
    }
  }

  /** For a field that is read too seldom to be worth keeping. */
  public static <T> T get(Class<?> owner, String name, Object object) {
    return get(of(owner, name), object);
  }

  @SuppressWarnings("unchecked") // Each caller names the type of its field.
  public static <T> T get(Field field, Object object) {
    try {
      return (T) field.get(object);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  public static void set(Field field, Object object, Object value) {
    try {
      field.set(object, value);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
