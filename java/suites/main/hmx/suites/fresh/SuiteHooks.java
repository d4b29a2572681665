package hmx.suites.fresh;

import static hmx.weave.Code.code;
import static hmx.weave.Code.hook;
import static hmx.weave.Code.load;
import static hmx.weave.Code.replaceBody;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import hmx.fixes.runtime.standins.Corrections;
import hmx.fixes.search.Fingerprint;
import hmx.weave.Member;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.evosuite.runtime.instrumentation.RuntimeInstrumentation;
import org.evosuite.shaded.org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.slf4j.Logger;

/** What this JVM watches in JUnit and in EvoSuite's runtime. */
public final class SuiteHooks implements Opcodes {
  private static final String LOGGING = "ch/qos/logback/classic/util/ContextInitializer";
  private static final Map<String, byte[]> INSTRUMENTED = new ConcurrentHashMap<>();

  private static Report report;
  private static ClassLoader loader;
  private static String[] classes = {};

  private SuiteHooks() {}

  static void addTo(Changes changes, Report into) {
    report = into;
    String runtime = "org.evosuite.runtime.";
    changes.add(
        runtime + "TooManyResourcesException#<init>",
        each -> each.instructions.insert(hook(SuiteHooks.class, "hitLimit")));
    changes.add(
        runtime + "classhandling.ClassStateSupport#initializeClasses",
        each ->
            each.instructions.insert(
                code(load(0), load(1), hook(SuiteHooks.class, "noteClasses"))));
    // The search did without this start of Swing too, and it takes a fifth of this JVM's time.
    changes.add(
        runtime + "GuiSupport#initialize",
        each -> replaceBody(each, code(hook(Corrections.class, "suiteBegins"))));
    // Nobody reads this JVM's log, and a project's plug-ins for it may not fit EvoSuite's version.
    AbstractInsnNode log =
        new FieldInsnNode(
            GETFIELD, LOGGING, "loggerContext", "Lch/qos/logback/classic/LoggerContext;");
    changes.add(
        LOGGING + "#autoConfig",
        each -> replaceBody(each, code(load(0), log, hook(SuiteHooks.class, "setUpLog"))));
    Member instrumenting = new Member("RuntimeInstrumentation#transformBytes");
    changes.add(
        runtime + "instrumentation.EvoClassLoader",
        each ->
            instrumenting
                .callsIn(each)
                .forEach(
                    call -> each.instructions.set(call, hook(SuiteHooks.class, "instrument"))));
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
}
