package hmx.suites.fresh;

import hmx.weave.Fields;
import hmx.weave.Jdk;

/** The JDK's own {@code Unsafe}, which a build for Java 8 cannot name. */
final class Unsafes {
  private Unsafes() {}

  static Object find() throws ClassNotFoundException {
    String name = Jdk.running().feature() >= 9 ? "jdk.internal.misc.Unsafe" : "sun.misc.Unsafe";
    return Fields.get(Class.forName(name), "theUnsafe", null);
  }
}
