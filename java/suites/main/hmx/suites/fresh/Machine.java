package hmx.suites.fresh;

import static hmx.weave.Code.code;
import static hmx.weave.Code.earlyExit;
import static hmx.weave.Code.staticCall;
import static hmx.weave.Code.virtual;

import hmx.weave.Jdk;
import hmx.weave.Member;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Two machines that differ in what users' machines differ in. */
public enum Machine implements Opcodes {
  /**
   * This one, in the run's folder. Its identity hashes count up, so their text is shorter. Its
   * stacks are small, since the size of a frame depends on what has been compiled.
   */
  HOME("-ea", "-Xss384k", "-XX:+UnlockExperimentalVMOptions", "-XX:hashCode=3"),

  /** One far away, next year, with another build of the JDK. */
  AWAY(
      "-da",
      "-Duser.timezone=Pacific/Chatham",
      "-Duser.language=tr",
      "-Duser.country=TR",
      "-Dfile.encoding=ISO-8859-9",
      "-XX:-ShowCodeDetailsInExceptionMessages",
      "-XX:ActiveProcessorCount=" + (Runtime.getRuntime().availableProcessors() + 2),
      "-Djava.locale.providers=" + (Jdk.running().feature() >= 9 ? "COMPAT,CLDR" : "CLDR,JRE"),
      "-XX:+UnlockExperimentalVMOptions",
      "-XX:hashCode=0");

  /** Another year, month, day, weekday, hour and minute. */
  private static final Duration LATER = Duration.ofDays(500).plusHours(7).plusMinutes(23);

  /** A plain suite reads the real clock, and no date in it may ever come due. */
  private static final Duration CENTURY = Duration.ofDays(36_524);

  /** The variables by which a JVM finds its flags and libraries, and spells the names of files. */
  private static final String FOR_THE_JVM =
      "(?i)(JAVA_TOOL|_JAVA|JDK_JAVA)_OPTIONS|(DY)?LD_\\w+|LANG|LC_(ALL|CTYPE)|SystemRoot|TE?MP";

  private final String[] flags;

  Machine(String... flags) {
    this.flags = flags;
  }

  /** For the JVM's command line. */
  public List<String> flags() {
    return Arrays.asList(flags.clone());
  }

  /** Away, the project finds none of this machine's variables. One of them may be a secret. */
  public void adapt(Map<String, String> environment) {
    if (this == AWAY) {
      environment.keySet().removeIf(name -> !name.matches(FOR_THE_JVM));
    }
  }

  void addTo(Changes changes, boolean isPlain) throws ReflectiveOperationException {
    changes.add("java.lang.Enum#hashCode", each -> hashInOrder(each, this == AWAY));
    if (this == AWAY) {
      OtherThreads.addTo(changes);
      OtherRelease.addTo(changes);
      changes.add(
          "java.time.Clock|java.time.Clock$SystemClock|java.time.Clock$SystemInstantSource|java.util.Date"
              + "|java.util.GregorianCalendar|java.text.SimpleDateFormat|java.util.zip.ZipOutputStream",
          each -> readLater(each, isPlain));
      OtherTimes.addTo(changes);
      OtherDigits.addTo(changes);
      if (isPlain) {
        // Other digits and years too, since such a suite can choose its locale.
        Locale.setDefault(Locale.forLanguageTag("tr-TR-u-ca-buddhist-nu-arab"));
      } else {
        OtherPools.addTo(changes);
      }
    }
  }

  static void readLater(MethodNode method, boolean isPlain) {
    Duration later = isPlain ? LATER.plus(CENTURY) : LATER;
    for (MethodInsnNode call :
        new Member("System|VM#currentTimeMillis|getNanoTimeAdjustment").callsIn(method)) {
      long amount = call.name.endsWith("Millis") ? later.toMillis() : later.toNanos();
      method.instructions.insert(call, code(new LdcInsnNode(amount), new InsnNode(LADD)));
    }
  }

  /**
   * Chance would give two JVMs the same order of a small table too often, so theirs are opposite.
   * Most of the JDK's own enums are left alone, since they may be in tables already.
   */
  private static void hashInOrder(MethodNode method, boolean backwards) {
    String type = "java/lang/Class";
    InsnList test = ownClass();
    test.add(virtual(type, "getClassLoader", "()Ljava/lang/ClassLoader;"));
    test.add(staticCall("java/util/Objects", "nonNull", "(Ljava/lang/Object;)Z"));
    test.add(ownClass());
    test.add(virtual(type, "getName", "()Ljava/lang/String;"));
    test.add(new LdcInsnNode("java.time."));
    test.add(virtual("java/lang/String", "startsWith", "(Ljava/lang/String;)Z"));
    test.add(new InsnNode(IOR));
    InsnList hash =
        code(
            new VarInsnNode(ALOAD, 0),
            virtual("java/lang/Enum", "ordinal", "()I"),
            new LdcInsnNode(backwards ? 0xFFFF : 0),
            new InsnNode(IXOR),
            new InsnNode(IRETURN));
    method.instructions.insert(earlyExit(test, IFEQ, hash));
  }

  private static InsnList ownClass() {
    return code(
        new VarInsnNode(ALOAD, 0), virtual("java/lang/Object", "getClass", "()Ljava/lang/Class;"));
  }
}
