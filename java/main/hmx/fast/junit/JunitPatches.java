package hmx.fast.junit;

import static hmx.fast.patch.SpeedUps.speedUp;
import static hmx.patch.Rewrites.filterResultWithThis;
import static hmx.patch.Rewrites.redirect;
import static hmx.patch.Rewrites.shortcut;

import hmx.patch.Patch;
import java.util.Arrays;
import java.util.List;

/** The rows of this package. */
public final class JunitPatches {
  private static final String HOOKS = "hmx/fast/junit/";
  private static final String ANALYZER = "org/evosuite/junit/JUnitAnalyzer";
  private static final String COMPILER = "javax/tools/JavaCompiler";
  private static final String TASK = COMPILER + "$CompilationTask";
  private static final String ITERABLE = "Ljava/lang/Iterable;";
  private static final String LOADER_AND_NAME = "Ljava/lang/Object;Ljava/lang/String;";
  private static final String INSTRUMENTATION =
      "org/evosuite/runtime/instrumentation/RuntimeInstrumentation";

  private JunitPatches() {}

  public static List<Patch> all() {
    String getTask =
        "(L"
            + COMPILER
            + ";Ljava/io/Writer;Ljavax/tools/JavaFileManager;"
            + "Ljavax/tools/DiagnosticListener;"
            + ITERABLE
            + ITERABLE
            + ITERABLE
            + ")L"
            + TASK
            + ";";
    return Arrays.asList(
        speedUp(
            "compile-once",
            "the compiler runs for each test to see that it compiles",
            redirect(
                ANALYZER + ".removeTestsThatDoNotCompile",
                HOOKS + "Compilations.removeTestsThatDoNotCompile(Ljava/util/List;)V"),
            "org/evosuite/TestSuiteGenerator"),
        speedUp(
            "compiled-classes",
            "the compiler runs again for each test before it is run",
            redirect(COMPILER + ".getTask", HOOKS + "Compilations.task" + getTask)
                .and(
                    redirect(
                        TASK + ".call",
                        HOOKS + "Compilations.call(L" + TASK + ";)Ljava/lang/Boolean;")),
            ANALYZER),
        speedUp(
            "loaded-classes",
            "the check's loader rewrites the project for each test",
            filterResultWithThis(
                    "getTransformedBytes",
                    HOOKS + "InstrumentedClasses.keepLoaded([B" + LOADER_AND_NAME + ")[B")
                .and(
                    shortcut(
                        "getTransformedBytes",
                        HOOKS + "InstrumentedClasses.loaded(" + LOADER_AND_NAME + ")[B")),
            "org/evosuite/instrumentation/NonInstrumentingClassLoader"),
        speedUp(
            "instrumented-classes",
            "the check's agent rewrites the project for each test",
            redirect(
                INSTRUMENTATION + ".transformBytes",
                HOOKS
                    + "InstrumentedClasses.instrument(L"
                    + INSTRUMENTATION
                    + ";Ljava/lang/ClassLoader;Ljava/lang/String;"
                    + "Lorg/evosuite/shaded/org/objectweb/asm/ClassReader;Z)[B"),
            "org/evosuite/runtime/agent/TransformerForTests"));
  }
}
