package subjects.plain;

/** From JDK 16 on, javac's own classes are closed to a test unless a flag opens them. */
public class Plugin {
  public static String listed() throws ReflectiveOperationException {
    Class<?> list = Class.forName("com.sun.tools.javac.util.List");
    return list.getMethod("of", Object.class).invoke(null, "from javac").toString();
  }

  public static int twice(int number) {
    return 2 * number;
  }
}
