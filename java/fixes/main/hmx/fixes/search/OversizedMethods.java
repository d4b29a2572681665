package hmx.fixes.search;

import hmx.fixes.runtime.Spared;
import hmx.weave.At;
import hmx.weave.Fix;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evosuite.Properties;
import org.evosuite.TestGenerationContext;
import org.evosuite.TestSuiteGenerator;
import org.evosuite.graphs.GraphPool;
import org.evosuite.graphs.cfg.BytecodeInstructionPool;
import org.evosuite.instrumentation.BytecodeInstrumentation;
import org.evosuite.setup.DependencyAnalysis;
import org.evosuite.shaded.org.objectweb.asm.ClassReader;
import org.evosuite.utils.LoggingUtils;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A method that the probes take past the JVM's 64 KB costs its class the whole suite.
 *
 * <p>It is {@link Spared}. The id sorts after those of the patches that look for the same call.
 */
@Fix(id = "oversized-methods", hosts = "releases")
public final class OversizedMethods {
  /** More are sure not to fit, and the host would take long to find that out. */
  private static final int MOST_CONDITIONS = 500;

  /** The host walks a graph of the lines by recursion. */
  private static final int MOST_LINES = 1500;

  /** ASM gives up on an analysis of many more. */
  private static final int MOST_INSTRUCTIONS = 15_000;

  private static final Pattern TOO_LARGE = Pattern.compile("Method too large: (\\S+) (\\S+)");

  /** As {@code a/B.name(I)V}. */
  private static final Set<String> SPARED = ConcurrentHashMap.newKeySet();

  private static volatile boolean mustStartAgain;

  /** A master loads the class only to read a client's tests, and needs no goals. */
  private static volatile boolean isClient;

  private OversizedMethods() {}

  @At.Call(
      in = "InstrumentingClassLoader#getTransformedBytes",
      to = "BytecodeInstrumentation#transformBytes")
  public static byte[] instrument(
      BytecodeInstrumentation host, ClassLoader loader, String name, ClassReader reader) {
    try {
      return instrumentRest(host, loader, name, reader);
    } catch (IndexOutOfBoundsException e) {
      Matcher method = TOO_LARGE.matcher(String.valueOf(e.getMessage()));
      if (!method.matches() || !SPARED.add(method.group(1) + method.group(2))) {
        throw e;
      } else if (isUnderTest(name)) {
        // The host has noted the goals of a class that never came to be.
        mustStartAgain = true;
        if (isClient) {
          throw e;
        }
        BytecodeInstructionPool.clearAll();
        GraphPool.clearAll();
      }
      return instrument(host, loader, name, reader);
    }
  }

  @At.Call(
      in = "TestSuiteGenerator#generateTestSuite",
      to = "TestSuiteGenerator#initializeTargetClass",
      expect = 2)
  public static void initialize(TestSuiteGenerator generator) throws Throwable {
    Method initialize = TestSuiteGenerator.class.getDeclaredMethod("initializeTargetClass");
    initialize.setAccessible(true);
    isClient = true;
    do {
      mustStartAgain = false;
      try {
        initialize.invoke(generator);
      } catch (InvocationTargetException e) {
        if (!mustStartAgain) {
          throw e.getCause();
        }
      }
      if (mustStartAgain) {
        TestGenerationContext.getInstance().resetContext();
      }
    } while (mustStartAgain);
    SPARED.stream().sorted().forEach(OversizedMethods::warnOf);
  }

  /**
   * The host loads the classes again for its assertions, with mutants that they may have lacked.
   */
  @At.Call(in = "AssertionGenerator#changeClassLoader", to = "Properties#getInitializedTargetClass")
  public static Class<?> reload() {
    while (true) {
      mustStartAgain = false;
      try {
        Class<?> target = Properties.getInitializedTargetClass();
        if (!mustStartAgain) {
          return target;
        }
      } catch (RuntimeException e) {
        if (!mustStartAgain) {
          throw e;
        }
      }
      TestGenerationContext.getInstance().resetContext();
      TestGenerationContext.getInstance().goingToExecuteSUTCode();
    }
  }

  /** No test calls it, since none would be seen to cover anything. */
  @At.SkipIf(in = "TestUsageChecker#canUse(Method, Class)")
  public static boolean isSpared(Method method) {
    return !SPARED.isEmpty()
        && SPARED.contains(
            Type.getInternalName(method.getDeclaringClass())
                + "."
                + method.getName()
                + Type.getMethodDescriptor(method));
  }

  @At.SkipIf(in = "CFGMethodAdapter#isUsable")
  public static boolean hasNoGoals(@At.Field String className, @At.Field String methodName) {
    return SPARED.contains(className.replace('.', '/') + "." + methodName);
  }

  private static byte[] instrumentRest(
      BytecodeInstrumentation host, ClassLoader loader, String name, ClassReader reader) {
    String prefix = name.replace('.', '/') + ".";
    if (!isUnderTest(name) && SPARED.stream().noneMatch(each -> each.startsWith(prefix))) {
      return host.transformBytes(loader, name, reader);
    }
    Spared spared =
        new Spared(
            reader,
            method -> {
              if (isPlainlyTooLarge(method)) {
                SPARED.add(prefix + method.name + method.desc);
              }
              return SPARED.contains(prefix + method.name + method.desc);
            });
    return spared.restore(host.transformBytes(loader, name, spared.rest()));
  }

  private static void warnOf(String method) {
    String name = method.replaceFirst("\\(.*", "").replace('/', '.');
    if (isUnderTest(name.substring(0, name.lastIndexOf('.')))) {
      LoggingUtils.getEvoLogger()
          .warn(
              "* HMX warning: {} is too large to be instrumented, so it gets no tests and is not"
                  + " counted. Split it into smaller methods.",
              name);
    }
  }

  private static boolean isUnderTest(String name) {
    return DependencyAnalysis.shouldAnalyze(name.replace('/', '.'));
  }

  private static boolean isPlainlyTooLarge(MethodNode method) {
    int conditions = 0;
    int lines = 0;
    for (AbstractInsnNode each : method.instructions) {
      conditions += each instanceof JumpInsnNode && each.getOpcode() != Opcodes.GOTO ? 1 : 0;
      lines += each instanceof LineNumberNode ? 1 : 0;
    }
    return conditions > MOST_CONDITIONS
        || lines > MOST_LINES
        || method.instructions.size() > MOST_INSTRUCTIONS;
  }
}
