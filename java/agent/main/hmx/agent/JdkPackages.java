package hmx.agent;

import java.lang.instrument.Instrumentation;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Opens the JDK's packages to EvoSuite. All by reflection, since this jar targets Java 8. */
public final class JdkPackages {
  /** Set in a JVM that runs a plain suite, which on the user's machine has no agent. */
  public static final String KEEP_COMPILER_CLOSED = "hmx.plain";

  private JdkPackages() {}

  /** Does what --enable-native-access=ALL-UNNAMED does, without which JDK 24 warns of JNI. */
  public static void allowNativeAccess() {
    try {
      Method enable =
          Class.forName("java.lang.Module")
              .getDeclaredMethod("implAddEnableNativeAccessToAllUnnamed");
      enable.setAccessible(true);
      enable.invoke(null);
    } catch (ReflectiveOperationException e) {
      Console.warn("cannot enable native access; add --enable-native-access=ALL-UNNAMED: " + e);
    }
  }

  /** The class under test has a loader of its own, and so gains access only to javac. */
  public static void openToClassPath(Instrumentation instrumentation) {
    try {
      Class<?> module = Class.forName("java.lang.Module");
      Class<?> layer = Class.forName("java.lang.ModuleLayer");
      Method redefine =
          Instrumentation.class.getMethod(
              "redefineModule", module, Set.class, Map.class, Map.class, Set.class, Map.class);
      Set<Object> classPath =
          Collections.singleton(Class.class.getMethod("getModule").invoke(JdkPackages.class));
      Object boot = layer.getMethod("boot").invoke(null);
      for (Object each : (Set<?>) layer.getMethod("modules").invoke(boot)) {
        Map<Object, Set<Object>> opens = new HashMap<>();
        for (Object name : (Set<?>) module.getMethod("getPackages").invoke(each)) {
          opens.put(name, classPath);
        }
        Set<?> none = Collections.emptySet();
        Map<?, ?> nothing = Collections.emptyMap();
        redefine.invoke(instrumentation, each, none, nothing, opens, none, nothing);
      }
      if (!Boolean.getBoolean(KEEP_COMPILER_CLOSED)) {
        openCompiler(
            module, layer.getMethod("findModule", String.class).invoke(boot, "jdk.compiler"));
      }
    } catch (ReflectiveOperationException e) {
      Console.warn("cannot open the JDK's packages to EvoSuite, which will likely crash: " + e);
    }
  }

  /** Plug-ins of javac, such as Error Prone, cannot load without its packages. */
  private static void openCompiler(Class<?> module, Object found)
      throws ReflectiveOperationException {
    Object compiler = ((Optional<?>) found).orElse(null);
    if (compiler != null) {
      Method open = module.getDeclaredMethod("implAddOpensToAllUnnamed", String.class);
      open.setAccessible(true);
      for (Object name : (Set<?>) module.getMethod("getPackages").invoke(compiler)) {
        open.invoke(compiler, name);
      }
    }
  }
}
