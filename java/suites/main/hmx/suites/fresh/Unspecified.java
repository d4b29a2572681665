package hmx.suites.fresh;

import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Set;

/**
 * Other results for what the JDK leaves open. The JDK calls this class, so it may use nothing else
 * of ours.
 */
public final class Unspecified {
  /** It explains itself where a user is shown the assertion that it failed. */
  static final String REWORDED = " (as another JDK may word it)";

  private Unspecified() {}

  /** A message that the project wrote stays, also where {@code Objects} throws for it. */
  public static String message(String text, Throwable thrown) {
    StackTraceElement[] frames = thrown.getStackTrace();
    String top = frames == null || frames.length == 0 ? "" : frames[0].getClassName();
    boolean isByJvm =
        thrown.getClass() == ArrayIndexOutOfBoundsException.class
            || thrown.getClass() == ClassCastException.class;
    boolean isByJdk =
        (top.startsWith("java.") || top.startsWith("jdk.") || top.startsWith("sun."))
            && !top.equals("java.util.Objects")
            && !top.contains(".reflect.");
    return text != null && (isByJvm || isByJdk) ? text.concat(REWORDED) : text;
  }

  public static Object[] withoutLast(Object[] all) {
    return Arrays.copyOf(all, Math.max(0, all.length - 1));
  }

  /** Of a JDK class's fields or methods, less a static one that is nobody else's affair. */
  public static Object[] withoutOnePrivate(Object[] all) {
    int marks = Modifier.PRIVATE | Modifier.STATIC;
    for (int i = all.length - 1; i >= 0; i--) {
      Member member = (Member) all[i];
      if ((member.getModifiers() & marks) == marks
          && member.getDeclaringClass().getName().startsWith("java.")) {
        all[i] = all[all.length - 1];
        return withoutLast(all);
      }
    }
    return all;
  }

  public static Set<?> withoutOne(Set<?> all) {
    all.remove(all.iterator().next());
    return all;
  }
}
