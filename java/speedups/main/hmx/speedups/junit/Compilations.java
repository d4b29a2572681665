package hmx.speedups.junit;

import hmx.weave.At;
import hmx.weave.Fields;
import hmx.weave.SpeedUp;
import java.io.IOException;
import java.io.Writer;
import java.lang.reflect.Field;
import java.util.List;
import javax.tools.DiagnosticListener;
import javax.tools.JavaCompiler;
import javax.tools.JavaCompiler.CompilationTask;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import org.evosuite.junit.JUnitAnalyzer;
import org.evosuite.testcase.TestCase;

/**
 * EvoSuite's JUnit check, where confirming does not replace it, compiles all single tests in one
 * run of javac. If that fails, EvoSuite's own round finds the culprit. Each test is still run
 * alone.
 *
 * <p>The host compiles each test alone to see that it compiles, and again to run it. Here the first
 * round only gathers the sources, one run compiles them all, and the second round gets its classes
 * from that run wherever its source is the same.
 */
@SpeedUp(id = "fast-compile-once")
public final class Compilations {
  private static Batch batch = new Batch();
  private static boolean gathering;

  private Compilations() {}

  @At.Call(in = "TestSuiteGenerator", to = "JUnitAnalyzer#removeTestsThatDoNotCompile")
  public static void removeTestsThatDoNotCompile(List<TestCase> tests)
      throws ReflectiveOperationException {
    InstrumentedClasses.beginCheck();
    // The host numbers its classes, and the second round must come to the same names.
    Field serial = Fields.of(JUnitAnalyzer.class, "NUM");
    int first = serial.getInt(null);
    if (allCompile(tests)) {
      serial.setInt(null, first);
    } else {
      JUnitAnalyzer.removeTestsThatDoNotCompile(tests);
    }
  }

  /** Null is a task that has already succeeded. */
  @At.Call(in = "JUnitAnalyzer", to = "JavaCompiler#getTask")
  public static CompilationTask task(
      JavaCompiler compiler,
      Writer out,
      JavaFileManager manager,
      DiagnosticListener<? super JavaFileObject> listener,
      Iterable<String> options,
      Iterable<String> classes,
      Iterable<? extends JavaFileObject> units)
      throws IOException {
    Sources sources = new Sources(units);
    if (gathering) {
      batch.add(sources, compiler, options);
      return null;
    }
    return batch.deliver(sources)
        ? null
        : compiler.getTask(out, manager, listener, options, classes, units);
  }

  @At.Call(in = "JUnitAnalyzer", to = "JavaCompiler$CompilationTask#call")
  public static Boolean call(CompilationTask task) {
    return task == null || task.call();
  }

  private static boolean allCompile(List<TestCase> tests) {
    batch = new Batch();
    gathering = true;
    try {
      JUnitAnalyzer.removeTestsThatDoNotCompile(tests);
      return batch.compile();
    } catch (IOException e) {
      // The host's own round meets the same trouble, and reports it.
      return false;
    } finally {
      gathering = false;
    }
  }
}
