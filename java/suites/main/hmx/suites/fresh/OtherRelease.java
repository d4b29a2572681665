package hmx.suites.fresh;

import static hmx.weave.Code.beforeReturns;
import static hmx.weave.Code.code;
import static hmx.weave.Code.hook;
import static hmx.weave.Code.load;
import static hmx.weave.Code.replaceBody;
import static hmx.weave.Code.staticCall;

import hmx.weave.Jdk;
import java.util.function.Supplier;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Has this JDK pass for another release: in its names, its messages, its private members and the
 * sizes of its tables.
 */
final class OtherRelease implements Opcodes {
  private static final String NAMES =
      "java.vendor java.vm.name java.vm.vendor java.vm.version java.runtime.name"
          + " java.runtime.version os.version user.name";
  private static final String VERSION = "java/lang/Runtime$Version";

  private OtherRelease() {}

  static void addTo(Changes changes) throws ReflectiveOperationException {
    for (String key : NAMES.split(" ")) {
      System.setProperty(key, System.getProperty(key) + "1");
    }
    String version = System.getProperty("java.version");
    System.setProperty("java.version", version + (version.contains(".") ? "1" : ".0.1"));
    // On Java 8, a later number would send libraries to classes that it lacks.
    if (Jdk.running().feature() >= 9) {
      changeMajorVersion(changes, Jdk.running().feature());
    }
    Unsafes.giveToJdk("hmx/suites/fresh/Unspecified");
    changes.add(
        "java.lang.Throwable#getMessage",
        each -> beforeReturns(each, () -> code(load(0), hook(Unspecified.class, "message"))));
    changes.add(
        "java.util.Locale|java.util.TimeZone#getAvailableLocales|getAvailableIDs()",
        each -> listBy(() -> hook(Unspecified.class, "withoutLast"), each));
    changes.add(
        "java.lang.Class#getDeclaredFields|getDeclaredMethods",
        each -> listBy(() -> hook(Unspecified.class, "withoutOnePrivate"), each));
    changes.add(
        "java.time.ZoneId|java.util.Currency#getAvailableZoneIds|getAvailableCurrencies",
        each -> beforeReturns(each, () -> code(hook(Unspecified.class, "withoutOne"))));
  }

  private static void changeMajorVersion(Changes changes, int feature) {
    System.setProperty("java.specification.version", "" + (feature + 1));
    // Mocks are compiled for these two, and the JVM would refuse classes of a later release.
    double classVersion = Double.parseDouble(System.getProperty("java.class.version"));
    System.setProperty("java.class.version", "" + (classVersion - 1));
    MethodInsnNode parse = staticCall(VERSION, "parse", "(Ljava/lang/String;)L" + VERSION + ";");
    changes.add(
        "java.lang.Runtime#version",
        each -> replaceBody(each, code(new LdcInsnNode("" + (feature - 1)), parse)));
  }

  private static void listBy(Supplier<MethodInsnNode> filter, MethodNode method) {
    String array = Type.getReturnType(method.desc).getInternalName();
    beforeReturns(method, () -> code(filter.get(), new TypeInsnNode(CHECKCAST, array)));
  }
}
