package hmx.speedups;

import hmx.agent.Agent;
import hmx.weave.At;
import hmx.weave.SpeedUp;

/**
 * The hooks are loaded before any test can need them.
 *
 * <p>Readies all hooks as a client starts. Later, a test could be out of stack or in the sandbox
 * when it first needs one, and in the JUnit check the host would instrument it as a class under
 * test.
 */
@SpeedUp(id = "fast-preload")
public final class Preload {
  private Preload() {}

  @At.Entry(in = "ClientProcess#run")
  public static void hooks() throws ClassNotFoundException {
    for (String name : Agent.current().classes.classesIn("hmx/speedups/")) {
      Class.forName(name.replace('/', '.'));
    }
  }
}
