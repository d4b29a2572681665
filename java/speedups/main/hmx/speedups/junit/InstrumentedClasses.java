package hmx.speedups.junit;

import hmx.speedups.execution.LoopCounts;
import hmx.weave.At;
import hmx.weave.SpeedUp;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.evosuite.instrumentation.NonInstrumentingClassLoader;
import org.evosuite.runtime.RuntimeSettings;
import org.evosuite.runtime.instrumentation.RuntimeInstrumentation;
import org.evosuite.shaded.org.objectweb.asm.ClassReader;

/**
 * EvoSuite's JUnit check loads the project afresh for each test, from bytes that were instrumented
 * once.
 *
 * <p>It would rewrite each class twice on the way: in its loader and in its agent.
 */
@SpeedUp(id = "fast-instrumented-classes")
public final class InstrumentedClasses {
  /** In the names of the classes that the check writes, which are loaded only once. */
  private static final String TEMPORARY = "_tmp_";

  private static final Map<String, byte[]> BY_LOADER = new ConcurrentHashMap<>();
  private static final Map<List<Object>, Instrumented> BY_AGENT = new ConcurrentHashMap<>();

  /** Before the check, the host may yet forget what rewriting a class has told it. */
  private static volatile boolean checking;

  private InstrumentedClasses() {}

  private static final class Instrumented {
    final byte[] bytes;
    final int loops;

    Instrumented(byte[] bytes, int loops) {
      this.bytes = bytes;
      this.loops = loops;
    }
  }

  static void beginCheck() {
    BY_LOADER.clear();
    BY_AGENT.clear();
    checking = true;
  }

  @At.Return(in = "NonInstrumentingClassLoader#getTransformedBytes")
  public static byte[] keepLoaded(byte[] bytes, String className) {
    if (isKept(className)) {
      BY_LOADER.put(className, bytes);
    }
    return bytes;
  }

  @At.Shortcut(in = "NonInstrumentingClassLoader#getTransformedBytes")
  public static byte[] loaded(String className) {
    return BY_LOADER.get(className);
  }

  @At.Call(in = "TransformerForTests", to = "RuntimeInstrumentation#transformBytes")
  public static byte[] instrument(
      RuntimeInstrumentation host,
      ClassLoader loader,
      String className,
      ClassReader reader,
      boolean skip) {
    if (!isKept(className) || !(loader instanceof NonInstrumentingClassLoader)) {
      return host.transformBytes(loader, className, reader, skip);
    }
    // Each jump is numbered as it is rewritten, so the first number is part of the result.
    int firstLoop = LoopCounts.reserve(0);
    List<Object> key =
        Arrays.asList(
            className,
            skip,
            firstLoop,
            RuntimeSettings.resetStaticState,
            RuntimeSettings.mockJVMNonDeterminism,
            RuntimeSettings.isUsingAnyMocking(),
            RuntimeSettings.applyUIDTransformation,
            RuntimeSettings.maxNumberOfIterationsPerLoop);
    Instrumented known = BY_AGENT.get(key);
    if (known != null) {
      LoopCounts.reserve(known.loops);
      return known.bytes;
    }
    byte[] bytes = host.transformBytes(loader, className, reader, skip);
    BY_AGENT.put(key, new Instrumented(bytes, Math.max(0, LoopCounts.reserve(0) - firstLoop)));
    return bytes;
  }

  private static boolean isKept(String className) {
    return checking && !className.contains(TEMPORARY);
  }
}
