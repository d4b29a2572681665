package hmx.fixes.runtime;

import static hmx.weave.Code.addMethod;
import static hmx.weave.Code.code;
import static hmx.weave.Code.hook;
import static hmx.weave.Code.load;
import static hmx.weave.Code.replaceBody;

import hmx.weave.At;
import hmx.weave.Fix;
import hmx.weave.Rewrite;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.Collections;
import java.util.Locale;
import java.util.Properties;
import java.util.TimeZone;
import org.evosuite.runtime.mock.MockFramework;
import org.evosuite.runtime.sandbox.Sandbox;
import org.junit.runners.ParentRunner;
import org.junit.runners.model.Statement;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A suite leaves its class loader, sandbox, locale and time zone to later tests. Mockito 5 then
 * fails with {@code ClassCastException}.
 */
@Fix(id = "suite-isolation", inSuites = true)
public final class SuiteIsolation {
  private static final ThreadLocal<SuiteIsolation> SAVED = new ThreadLocal<>();
  private static final ThreadLocal<ClassLoader> SAVED_LOADER = new ThreadLocal<>();

  private final ClassLoader loader = Thread.currentThread().getContextClassLoader();
  private final boolean sandbox = Sandbox.isSecurityManagerInitialized();
  private final boolean mocks = MockFramework.isEnabled();
  private final Locale locale = Locale.getDefault();
  private final Locale displayLocale = Locale.getDefault(Locale.Category.DISPLAY);
  private final Locale formatLocale = Locale.getDefault(Locale.Category.FORMAT);
  private final TimeZone zone = TimeZone.getDefault();
  private final Properties properties = (Properties) System.getProperties().clone();
  private final InputStream in = System.in;
  private final PrintStream out = System.out;
  private final PrintStream err = System.err;

  private SuiteIsolation() {}

  public static void save() {
    SAVED.set(new SuiteIsolation());
  }

  public static void restore() {
    SuiteIsolation state = SAVED.get();
    SAVED.remove();
    if (state != null) {
      state.reinstate();
    }
  }

  /** Build tools make all runners first, so a suite's loader is set when it runs, not before. */
  @At.Entry(in = "EvoRunner#getFromEvoSuiteClassloader")
  public static void saveLoader() {
    SAVED_LOADER.set(Thread.currentThread().getContextClassLoader());
  }

  @At.Return(in = "EvoRunner#getFromEvoSuiteClassloader")
  public static void restoreLoader() {
    Thread.currentThread().setContextClassLoader(SAVED_LOADER.get());
    SAVED_LOADER.remove();
  }

  private void reinstate() {
    if (!sandbox && Sandbox.isSecurityManagerInitialized()) {
      Sandbox.resetDefaultSecurityManager();
    }
    if (!mocks) {
      MockFramework.disable();
    }
    Thread.currentThread().setContextClassLoader(loader);
    Locale.setDefault(locale);
    Locale.setDefault(Locale.Category.DISPLAY, displayLocale);
    Locale.setDefault(Locale.Category.FORMAT, formatLocale);
    TimeZone.setDefault(zone);
    System.setProperties(properties);
    System.setIn(in);
    System.setOut(out);
    System.setErr(err);
  }

  public static Statement isolate(Statement suite, ParentRunner<?> runner) {
    return IsolatedSuite.of(suite, runner);
  }

  @At.Rewritten(in = "EvoRunner")
  static final class Junit4 implements Rewrite {
    @Override
    public boolean apply(ClassNode type, MethodNode method) {
      String descriptor =
          "(Lorg/junit/runner/notification/RunNotifier;)Lorg/junit/runners/model/Statement;";
      MethodInsnNode inherited =
          new MethodInsnNode(INVOKESPECIAL, type.superName, "classBlock", descriptor);
      MethodNode block = addMethod(type, inherited.name, descriptor);
      replaceBody(
          block, code(load(0), load(1), inherited, load(0), hook(SuiteIsolation.class, "isolate")));
      return type.methods.contains(block);
    }
  }

  @At.Rewritten(in = "runtime.EvoRunnerJUnit5")
  @At.Only(having = "runtime.EvoRunnerJUnit5")
  static final class Junit5 implements Rewrite {
    @Override
    public boolean apply(ClassNode type, MethodNode method) {
      String jupiter = "org/junit/jupiter/api/extension/";
      String descriptor = "(L" + jupiter + "ExtensionContext;)V";
      replaceBody(
          addMethod(type, "beforeAll", descriptor), code(hook(SuiteIsolation.class, "save")));
      replaceBody(
          addMethod(type, "afterAll", descriptor), code(hook(SuiteIsolation.class, "restore")));
      return Collections.addAll(
          type.interfaces, jupiter + "BeforeAllCallback", jupiter + "AfterAllCallback");
    }
  }
}
