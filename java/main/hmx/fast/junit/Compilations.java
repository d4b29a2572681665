package hmx.fast.junit;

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
 * The host compiles each test alone to see that it compiles, and again to run it. Here the first
 * round only gathers the sources, one run compiles them all, and the second round gets its classes
 * from that run wherever its source is the same.
 */
public final class Compilations {
  private static Batch batch = new Batch();
  private static boolean gathering;

  private Compilations() {}

  /** Stands in for the host's method of this name, which is left to find a culprit. */
  public static void removeTestsThatDoNotCompile(List<TestCase> tests)
      throws ReflectiveOperationException {
    InstrumentedClasses.beginCheck();
    // The host numbers its classes, and the second round must come to the same names.
    Field serial = JUnitAnalyzer.class.getDeclaredField("NUM");
    serial.setAccessible(true);
    int first = serial.getInt(null);
    if (allCompile(tests)) {
      serial.setInt(null, first);
    } else {
      JUnitAnalyzer.removeTestsThatDoNotCompile(tests);
    }
  }

  /** Stands in for {@link JavaCompiler#getTask}. Null is a task that has already succeeded. */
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

  /** Stands in for {@link CompilationTask#call}. */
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
