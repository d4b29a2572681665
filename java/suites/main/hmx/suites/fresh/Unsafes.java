package hmx.suites.fresh;

import hmx.weave.Fields;
import hmx.weave.Host;
import hmx.weave.Jdk;
import java.security.ProtectionDomain;

/** The JDK's own {@code Unsafe}, which a build for Java 8 cannot name. */
final class Unsafes {
  private Unsafes() {}

  static Object find() throws ClassNotFoundException {
    String name = Jdk.running().feature() >= 9 ? "jdk.internal.misc.Unsafe" : "sun.misc.Unsafe";
    return Fields.get(Class.forName(name), "theUnsafe", null);
  }

  /** Adding our jar to the boot class path would switch off the JVM's shared classes. */
  static void giveToJdk(String name) throws ReflectiveOperationException {
    byte[] bytes = Host.read(name);
    Object unsafe = find();
    Class<?>[] parameters = {
      String.class, byte[].class, int.class, int.class, ClassLoader.class, ProtectionDomain.class
    };
    unsafe
        .getClass()
        .getMethod("defineClass", parameters)
        .invoke(unsafe, name.replace('/', '.'), bytes, 0, bytes.length, null, null);
  }
}
