package hmx.confirm;

import static hmx.patch.Rewrites.call;
import static hmx.patch.Rewrites.code;
import static hmx.patch.Rewrites.inMethod;
import static hmx.patch.Rewrites.onEntry;
import static hmx.patch.Rewrites.redirect;
import static hmx.patch.Rewrites.replaceBody;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import hmx.compat.state.Fingerprint;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.evosuite.runtime.instrumentation.RuntimeInstrumentation;
import org.evosuite.shaded.org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.slf4j.Logger;

/** What this JVM watches in JUnit and in EvoSuite's runtime. */
public final class Hooks implements Opcodes {
  private static final String SELF = "hmx/confirm/Hooks.";
  private static final String RUNTIME = "org/evosuite/runtime/";
  private static final String FAILURE = "java/lang/AssertionError";
  private static final String LOADER = "Ljava/lang/ClassLoader;";
  private static final String LOGGING = "ch/qos/logback/classic/util/ContextInitializer";
  private static final String LOG_CONTEXT = "Lch/qos/logback/classic/LoggerContext;";
  private static final Map<String, byte[]> INSTRUMENTED = new ConcurrentHashMap<>();

  private static Report report;
  private static ClassLoader loader;
  private static String[] classes = {};

  private Hooks() {}

  static void addTo(Changes changes, Report into) {
    report = into;
    changes.add(
        inMethod("", Hooks::goOnAfterFailure),
        "org/junit/Assert",
        "org/junit/jupiter/api/Assertions",
        RUNTIME + "EvoAssertions");
    changes.add(onEntry("<init>", SELF + "hitLimit()V"), RUNTIME + "TooManyResourcesException");
    changes.add(
        onEntry("initializeClasses", SELF + "noteClasses(" + LOADER + "[Ljava/lang/String;)V"),
        RUNTIME + "classhandling/ClassStateSupport");
    // The search did without this start of Swing too, and it takes a fifth of this JVM's time.
    changes.add(
        replaceBody("initialize", "hmx/compat/mocks/Corrections.suiteBegins()V"),
        RUNTIME + "GuiSupport");
    // Nobody reads this JVM's log, and a project's plug-ins for it may not fit EvoSuite's version.
    changes.add(
        replaceBody(
            "autoConfig",
            each ->
                code(
                    new VarInsnNode(ALOAD, 0),
                    new FieldInsnNode(GETFIELD, LOGGING, "loggerContext", LOG_CONTEXT),
                    call(SELF + "setUpLog(" + LOG_CONTEXT + ")V"))),
        LOGGING);
    String instrumentation = RUNTIME + "instrumentation/RuntimeInstrumentation";
    changes.add(
        redirect(
            instrumentation + ".transformBytes",
            SELF
                + ("instrument(L" + instrumentation + ";" + LOADER + "Ljava/lang/String;")
                + "Lorg/evosuite/shaded/org/objectweb/asm/ClassReader;Z)[B"),
        RUNTIME + "instrumentation/EvoClassLoader");
  }

  /** A failed assertion of the suite's is reported and its test goes on, so one run finds all. */
  public static void failed(AssertionError failure) {
    StackTraceElement caller = new Throwable().getStackTrace()[2];
    if (!report.isOfSuite(caller)) {
      throw failure;
    }
    report.failed(failure);
  }

  /** The suite's own rule would let such a test pass, with nothing checked. */
  public static void hitLimit() {
    report.hitLimit();
  }

  /** At the level that the search had, since logging may call the project's code. */
  public static void setUpLog(LoggerContext log) {
    log.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.WARN);
  }

  public static void noteClasses(ClassLoader suiteLoader, String[] names) {
    loader = suiteLoader;
    classes = names.clone();
  }

  /** Each pass has a loader of its own, and they share this work. */
  public static byte[] instrument(
      RuntimeInstrumentation host, ClassLoader into, String name, ClassReader in, boolean skip) {
    if (!INSTRUMENTED.containsKey(name)) {
      INSTRUMENTED.put(name, host.transformBytes(into, name, in, skip));
    }
    return INSTRUMENTED.get(name);
  }

  /** A hash of the static state of the classes that the suite initialized. */
  static long staticState() {
    long hash = 0;
    for (String name : classes) {
      try {
        hash = 31 * hash + Fingerprint.of(Class.forName(name, false, loader));
      } catch (ClassNotFoundException | LinkageError e) {
        continue;
      }
    }
    return hash;
  }

  private static boolean goOnAfterFailure(MethodNode method) {
    if (!method.name.matches("assert.*|verifyException")
        || !method.desc.endsWith(")V")
        || (method.access & ACC_PUBLIC) == 0) {
      return false;
    }
    LabelNode start = new LabelNode();
    LabelNode handler = new LabelNode();
    method.instructions.insert(start);
    method.instructions.add(handler);
    method.visitFrame(F_FULL, 0, null, 1, new Object[] {FAILURE});
    method.instructions.add(call(SELF + "failed(L" + FAILURE + ";)V"));
    method.visitInsn(RETURN);
    method.tryCatchBlocks.add(new TryCatchBlockNode(start, handler, handler, FAILURE));
    return true;
  }
}
