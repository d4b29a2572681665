package hmx.launcher;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The processes below this one, through ProcessHandle. Java 8 lacks that class, so it is called by
 * reflection; there the set stays empty, and ending the client is left to EvoSuite.
 */
final class Descendants {
  private static final Class<?> PROCESS_HANDLE = processHandleClass();

  private final Set<Object> handles = new LinkedHashSet<>();

  /** Notes those that exist now. Once their parent has ended, they cannot be found any more. */
  void remember() {
    if (PROCESS_HANDLE != null) {
      ((Stream<?>) call(call(null, "current"), "descendants")).forEach(handles::add);
    }
  }

  boolean anyAlive() {
    return handles.stream().anyMatch(handle -> (Boolean) call(handle, "isAlive"));
  }

  void askToEnd() {
    handles.forEach(handle -> call(handle, "destroy"));
  }

  void kill() {
    handles.forEach(handle -> call(handle, "destroyForcibly"));
  }

  private static Object call(Object handle, String method) {
    try {
      return PROCESS_HANDLE.getMethod(method).invoke(handle);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("ProcessHandle." + method + " failed", e);
    }
  }

  private static Class<?> processHandleClass() {
    try {
      return Class.forName("java.lang.ProcessHandle");
    } catch (ClassNotFoundException e) {
      return null;
    }
  }
}
