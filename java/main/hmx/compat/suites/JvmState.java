package hmx.compat.suites;

import java.io.InputStream;
import java.io.PrintStream;
import java.util.Locale;
import java.util.Properties;
import java.util.TimeZone;
import org.evosuite.runtime.mock.MockFramework;
import org.evosuite.runtime.sandbox.Sandbox;

/** What a generated suite changes for the whole JVM, and does not always change back. */
public final class JvmState {
  private static final ThreadLocal<JvmState> SAVED = new ThreadLocal<>();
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

  private JvmState() {}

  public static void save() {
    SAVED.set(new JvmState());
  }

  public static void restore() {
    JvmState state = SAVED.get();
    SAVED.remove();
    if (state != null) {
      state.reinstate();
    }
  }

  public static void saveLoader() {
    SAVED_LOADER.set(Thread.currentThread().getContextClassLoader());
  }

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
}
