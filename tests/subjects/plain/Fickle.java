package subjects.plain;

import java.util.Arrays;
import java.util.List;
import java.util.TimeZone;

public class Fickle {
  private static final ThreadLocal<String> USER = ThreadLocal.withInitial(() -> "nobody");

  private Fickle() {}

  public static String logIn() {
    USER.set("admin");
    return "welcome";
  }

  public static boolean isAnonymous() {
    return USER.get().equals("nobody");
  }

  public static int fieldsOfFloat() {
    return Float.class.getDeclaredFields().length;
  }

  public static int shiftSince1970() {
    TimeZone zone = TimeZone.getDefault();
    return zone.getOffset(1_435_708_800_000L) - zone.getOffset(15_638_400_000L);
  }

  /** A test that holds its result gets a warning from javac. */
  @SuppressWarnings("rawtypes")
  public static List names() {
    return Arrays.asList("a", "b");
  }
}
