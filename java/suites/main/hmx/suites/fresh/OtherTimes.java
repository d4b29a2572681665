package hmx.suites.fresh;

import static hmx.weave.Code.beforeReturns;
import static hmx.weave.Code.code;
import static hmx.weave.Code.staticCall;
import static hmx.weave.Code.virtual;

import hmx.weave.Jdk;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Has this JDK write times and zones otherwise, where JDKs differ in that. */
final class OtherTimes implements Opcodes {
  private static final int FIRST_JDK_WITH_NARROW_SPACE = 20;
  private static final String STRING = "java/lang/String";
  private static final String TEXT = "Ljava/lang/String;";

  private OtherTimes() {}

  static void addTo(Changes changes) {
    String locales = "sun.util.locale.provider.LocaleResources#";
    changes.add(locales + "getDateTimePattern(int, int, Calendar)", OtherTimes::useOtherSpace);
    changes.add(locales + "getJavaTimeDateTimePattern", OtherTimes::useOtherSpace);
    changes.add("sun.util.calendar.ZoneInfoFile#toCustomID", OtherTimes::markSeconds);
  }

  private static void useOtherSpace(MethodNode method) {
    boolean isNarrow = Jdk.running().feature() >= FIRST_JDK_WITH_NARROW_SPACE;
    String sequence = "Ljava/lang/CharSequence;";
    beforeReturns(
        method,
        () ->
            code(
                new LdcInsnNode(isNarrow ? "\u202fa" : " a"),
                new LdcInsnNode(isNarrow ? " a" : "\u202fa"),
                virtual(STRING, "replace", "(" + sequence + sequence + ")" + TEXT)));
  }

  /** JDK 21 names an offset's seconds, and 17 does not. Here such a name gains a colon. */
  private static void markSeconds(MethodNode method) {
    beforeReturns(
        method,
        () ->
            code(
                new LdcInsnNode(":"),
                new InsnNode(ICONST_0),
                new VarInsnNode(ILOAD, 0),
                new LdcInsnNode(1000),
                new InsnNode(IDIV),
                new LdcInsnNode(60),
                new InsnNode(IREM),
                staticCall("java/lang/Math", "abs", "(I)I"),
                staticCall("java/lang/Integer", "signum", "(I)I"),
                virtual(STRING, "substring", "(II)" + TEXT),
                virtual(STRING, "concat", "(" + TEXT + ")" + TEXT)));
  }
}
