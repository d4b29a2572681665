package subjects;

/** Does what libraries for bytecode and plug-ins of javac do. */
@SuppressWarnings("removal")
public class Toolsmith {
  public static String ownPermission() {
    return verdictOn("org.example.createDispatcher");
  }

  public static String permissionOfTheJdk() {
    return verdictOn("setSecurityManager") + " to the end";
  }

  public static String listOfJavac() throws ReflectiveOperationException {
    Class<?> list = Class.forName("com.sun.tools.javac.util.List");
    return list.getMethod("of", Object.class).invoke(null, "from javac").toString();
  }

  public static String describe() {
    Object number = 7;
    Object key = new StringBuilder("a").toString();
    return number.toString() + " and " + key.hashCode();
  }

  public static boolean isScripted() {
    return new Object().hashCode() < 1000 && new Object().toString().contains("@0000000");
  }

  private static String verdictOn(String permission) {
    try {
      System.getSecurityManager().checkPermission(new RuntimePermission(permission));
      return "granted";
    } catch (SecurityException e) {
      return "denied";
    }
  }
}
