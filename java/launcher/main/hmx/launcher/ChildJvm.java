package hmx.launcher;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs EvoSuite's JVM, and sees to it that no process outlives an interrupted launcher. */
final class ChildJvm {
  private static final int STATUS_AFTER_CTRL_C = 130;
  private static final long SECONDS_TO_CLEAN_UP = 10;

  private final Descendants descendants = new Descendants();
  private Process process;
  private boolean stopped;
  private boolean ctrlCPressed;

  private ChildJvm() {}

  /** Runs the command on the launcher's own terminal, and returns its exit status. */
  static int run(List<String> command) throws LaunchException {
    ChildJvm child = new ChildJvm();
    Runtime.getRuntime().addShutdownHook(new Thread(child::stop, "hmx-stop-evosuite"));
    try {
      return child.start(command).waitFor();
    } catch (IOException e) {
      throw new LaunchException("cannot start EvoSuite: " + Causes.describe(e), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new LaunchException("interrupted while EvoSuite was running", e);
    }
  }

  private synchronized Process start(List<String> command) throws IOException {
    if (stopped) {
      throw new IOException("the launcher was told to stop");
    }
    process = new ProcessBuilder(command).inheritIO().start();
    Signals.onCtrlC(this::onCtrlC);
    return process;
  }

  /**
   * The terminal sends Ctrl-C to EvoSuite too, which takes the first as a request to end the search
   * and write the tests it has. Stopping it then would lose them.
   */
  private void onCtrlC() {
    synchronized (this) {
      descendants.remember();
      if (!ctrlCPressed) {
        ctrlCPressed = true;
        Main.tell("waiting for EvoSuite to finish; press Ctrl-C again to stop it at once");
        return;
      }
    }
    System.exit(STATUS_AFTER_CTRL_C);
  }

  /** Asks first, so that the JVMs can delete their temporary files. */
  private synchronized void stop() {
    stopped = true;
    if (process == null) {
      return;
    }
    descendants.remember();
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(SECONDS_TO_CLEAN_UP);
    process.destroy();
    descendants.askToEnd();
    try {
      while ((process.isAlive() || descendants.anyAlive()) && System.nanoTime() - deadline < 0) {
        TimeUnit.MILLISECONDS.sleep(50);
        descendants.remember();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      process.destroyForcibly();
      descendants.kill();
    }
  }
}
