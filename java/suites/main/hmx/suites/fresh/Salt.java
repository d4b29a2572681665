package hmx.suites.fresh;

import hmx.weave.Jdk;
import java.lang.reflect.Field;

/** What the JDK draws at its start, to vary the order of {@code Set.of} and {@code Map.of}. */
public final class Salt {
  /** Compiled code would keep the old salt as a constant. */
  static final String NOT_COMPILED = "-XX:CompileCommand=exclude,java/util/ImmutableCollections*.*";

  /** In older JDKs, a table that exists depends on the salt. */
  private static final int FIRST_JDK = 11;

  private static final int FIRST_JDK_WITH_DIRECTION = 15;

  private Salt() {}

  static void set(int start, boolean backwards) throws ReflectiveOperationException {
    if (Jdk.running().feature() >= FIRST_JDK_WITH_DIRECTION) {
      put("SALT32L", "putLong", long.class, start & 0xFFFF_FFFFL);
      put("REVERSE", "putBoolean", boolean.class, backwards);
    } else if (Jdk.running().feature() >= FIRST_JDK) {
      put("SALT", "putInt", int.class, backwards ? start | Integer.MIN_VALUE : start >>> 1);
    }
  }

  private static void put(String name, String method, Class<?> type, Object value)
      throws ReflectiveOperationException {
    Object unsafe = Unsafes.find();
    Class<?> tools = unsafe.getClass();
    Class<?> owner = Class.forName("java.util.ImmutableCollections");
    Field field = owner.getDeclaredField(name);
    Object offset = tools.getMethod("staticFieldOffset", Field.class).invoke(unsafe, field);
    tools.getMethod(method, Object.class, long.class, type).invoke(unsafe, owner, offset, value);
  }
}
