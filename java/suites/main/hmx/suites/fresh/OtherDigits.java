package hmx.suites.fresh;

import static hmx.weave.Code.beforeReturns;
import static hmx.weave.Code.hook;
import static hmx.weave.Code.loadAll;
import static hmx.weave.Code.replaceBody;
import static hmx.weave.Code.staticCall;
import static hmx.weave.Code.virtual;

import hmx.weave.Jdk;
import java.util.Arrays;
import java.util.Locale;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Has this JDK write reals as the JDKs on the other side of 19 do. Code may decide by that text.
 */
final class OtherDigits {
  private static final int FIRST_JDK_WITH_SHORTEST = 19;
  private static final String OLD = "jdk/internal/math/FloatingDecimal";
  private static final String STRING = "Ljava/lang/String;";
  private static final String BUILDER = "java/lang/AbstractStringBuilder";

  private OtherDigits() {}

  static void addTo(Changes changes) throws ReflectiveOperationException {
    boolean isShortest = Jdk.running().feature() >= FIRST_JDK_WITH_SHORTEST;
    if (!isShortest) {
      Unsafes.giveToJdk("hmx/suites/fresh/Digits");
    } else if (!hasOldDigits()) {
      return;
    }
    for (String real : Arrays.asList("Double", "Float")) {
      String descriptor = "(" + real.charAt(0) + ")" + STRING;
      String parameters = "(" + real.toLowerCase(Locale.ROOT) + ")";
      changes.add(
          "java.lang." + real + "#toString" + parameters,
          each -> {
            if (isShortest) {
              replaceBody(
                  each, withArguments(each, staticCall(OLD, "toJavaFormatString", descriptor)));
            } else if (real.equals("Float")) {
              beforeReturns(each, () -> withArguments(each, hook(Digits.class, "ofFloat")));
            } else {
              beforeReturns(each, () -> withArguments(each, hook(Digits.class, "ofDouble")));
            }
          });
      changes.add(
          BUILDER + "#append" + parameters,
          each -> {
            InsnList code =
                withArguments(each, staticCall("java/lang/" + real, "toString", descriptor));
            code.add(virtual(BUILDER, "append", "(" + STRING + ")L" + BUILDER + ";"));
            replaceBody(each, code);
          });
    }
  }

  private static InsnList withArguments(MethodNode method, MethodInsnNode call) {
    InsnList code = loadAll(method);
    code.add(call);
    return code;
  }

  private static boolean hasOldDigits() throws ClassNotFoundException {
    return Arrays.stream(Class.forName(OLD.replace('/', '.')).getMethods())
        .anyMatch(method -> method.getName().equals("toJavaFormatString"));
  }
}
