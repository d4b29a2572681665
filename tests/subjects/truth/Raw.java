package subjects.truth;

import java.lang.reflect.Field;
import sun.misc.Unsafe;

/** Reads where it is told to. Only the direct call can be seen before it kills the JVM. */
public class Raw {
  public static int peek(long address) throws ReflectiveOperationException {
    return unsafe().getInt(address);
  }

  public static int crash(int code) throws ReflectiveOperationException {
    if (code == 4711) {
      Unsafe.class.getMethod("putInt", long.class, int.class).invoke(unsafe(), 8L, 1);
    }
    return code > 100 ? 1 : 0;
  }

  public static String word(String text) {
    return text.equals("open sesame") ? "opened" : "shut";
  }

  private static Unsafe unsafe() throws ReflectiveOperationException {
    Field field = Unsafe.class.getDeclaredField("theUnsafe");
    field.setAccessible(true);
    return (Unsafe) field.get(null);
  }
}
