package hmx.launcher;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/** Catches and raises signals. Java's only way is sun.misc.Signal, which javac --release hides. */
final class Signals {
  private Signals() {}

  /** Runs the action, in place of the JVM's shutdown, on each Ctrl-C. */
  static void onCtrlC(Runnable action) {
    try {
      Object interrupt = signal("INT");
      Class<?> signal = interrupt.getClass();
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      MethodHandle run =
          MethodHandles.publicLookup()
              .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
              .bindTo(action);
      signal
          .getMethod("handle", signal, handler)
          .invoke(
              null,
              interrupt,
              MethodHandleProxies.asInterfaceInstance(
                  handler, MethodHandles.dropArguments(run, 0, signal)));
    } catch (ReflectiveOperationException e) {
      Main.tell("this JVM cannot catch Ctrl-C, so it would stop EvoSuite without writing tests");
    }
  }

  /** Ends this JVM by SIGTERM, which unlike System.exit no sandbox can deny. */
  static void terminate() {
    try {
      Object term = signal("TERM");
      term.getClass().getMethod("raise", term.getClass()).invoke(null, term);
    } catch (ReflectiveOperationException | SecurityException e) {
      System.exit(1);
    }
  }

  private static Object signal(String name) throws ReflectiveOperationException {
    return Class.forName("sun.misc.Signal").getConstructor(String.class).newInstance(name);
  }
}
