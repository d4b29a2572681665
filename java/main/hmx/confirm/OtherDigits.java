package hmx.confirm;

import static hmx.patch.Rewrites.call;
import static hmx.patch.Rewrites.code;
import static hmx.patch.Rewrites.filterResultWithThis;
import static hmx.patch.Rewrites.loadAll;
import static hmx.patch.Rewrites.replaceBody;

import hmx.patch.Host;
import hmx.patch.Jdk;
import hmx.patch.Rewrite;
import java.security.ProtectionDomain;
import java.util.Arrays;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Has this JDK write reals as the JDKs on the other side of 19 do. Code may decide by that text.
 */
final class OtherDigits {
  private static final int FIRST_JDK_WITH_SHORTEST = 19;
  private static final String NEW = "hmx/confirm/Digits";
  private static final String OLD = "jdk/internal/math/FloatingDecimal";
  private static final String OLD_METHOD = "toJavaFormatString";
  private static final String STRING = "Ljava/lang/String;";
  private static final String BUILDER = "java/lang/AbstractStringBuilder";

  private OtherDigits() {}

  static void addTo(Changes changes) throws ReflectiveOperationException {
    boolean isShortest = Jdk.running().feature() >= FIRST_JDK_WITH_SHORTEST;
    if (!isShortest) {
      giveToJdk(NEW);
    } else if (!hasOldDigits()) {
      return;
    }
    for (String owner : Arrays.asList("java/lang/Double", "java/lang/Float")) {
      String real = owner.endsWith("Double") ? "D" : "F";
      String toString = "toString(" + real + ")" + STRING;
      changes.add(
          isShortest
              ? replaceBody(toString, OLD + "." + OLD_METHOD + "(" + real + ")" + STRING)
              : filterResultWithThis(toString, NEW + ".shortest(" + STRING + real + ")" + STRING),
          owner);
      changes.add(appendText(real, owner + "." + toString), BUILDER);
    }
  }

  private static Rewrite appendText(String real, String toString) {
    String result = ")L" + BUILDER + ";";
    return replaceBody(
        "append(" + real + result,
        method -> {
          InsnList code = loadAll(method);
          code.add(
              code(
                  call(toString),
                  new MethodInsnNode(
                      Opcodes.INVOKEVIRTUAL, BUILDER, "append", "(" + STRING + result)));
          return code;
        });
  }

  private static boolean hasOldDigits() throws ClassNotFoundException {
    return Arrays.stream(Class.forName(OLD.replace('/', '.')).getMethods())
        .anyMatch(method -> method.getName().equals(OLD_METHOD));
  }

  /** Adding our jar to the boot class path would switch off the JVM's shared classes. */
  private static void giveToJdk(String name) throws ReflectiveOperationException {
    byte[] bytes = new Host().read(name);
    Object unsafe = Unsafes.find();
    Class<?>[] parameters = {
      String.class, byte[].class, int.class, int.class, ClassLoader.class, ProtectionDomain.class
    };
    unsafe
        .getClass()
        .getMethod("defineClass", parameters)
        .invoke(unsafe, name.replace('/', '.'), bytes, 0, bytes.length, null, null);
  }
}
