package hmx.compat.mocks;

import java.util.Objects;

/** EvoSuite scripts identity hashes. An object with a hash or text of its own keeps that. */
public final class Overrides {
  private static final ClassValue<Boolean> HAS_HASH = overriding("hashCode");
  private static final ClassValue<Boolean> HAS_TEXT = overriding("toString");

  private Overrides() {}

  public static int hashCodeOf(Object object) {
    return has(HAS_HASH, object)
        ? object.hashCode()
        : org.evosuite.runtime.System.identityHashCode(object);
  }

  public static String toStringOf(Object object) {
    return has(HAS_TEXT, object) ? object.toString() : org.evosuite.runtime.System.toString(object);
  }

  private static boolean has(ClassValue<Boolean> ownMethod, Object object) {
    boolean has = ownMethod.get(Objects.requireNonNull(object).getClass());
    if (has) {
      RealCalls.note();
    }
    return has;
  }

  private static ClassValue<Boolean> overriding(String name) {
    return new ClassValue<Boolean>() {
      @Override
      protected Boolean computeValue(Class<?> type) {
        try {
          Class<?> owner = type.getMethod(name).getDeclaringClass();
          boolean byIdentity =
              owner == Object.class
                  || owner.getName().contains("$MockitoMock$")
                  || (owner == Enum.class && name.equals("hashCode"));
          return !byIdentity;
        } catch (NoSuchMethodException | LinkageError e) {
          // Some other method names a missing class. The real call is never untrue.
          return true;
        }
      }
    };
  }
}
