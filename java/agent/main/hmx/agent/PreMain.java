package hmx.agent;

import java.io.File;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.net.URISyntaxException;
import java.net.URL;

/** The entry point of {@code -javaagent:hmx.jar}. */
public final class PreMain {
  private PreMain() {}

  /** Does nothing the second time, so that any of the ways in may be combined. */
  public static void premain(String arguments, Instrumentation instrumentation) {
    if (arguments != null && !arguments.isEmpty()) {
      Console.stop(
          "the agent takes no arguments, but got '"
              + arguments
              + "'. Give options to EvoSuite, as in -Dmulti_level_crossover=true.");
    }
    try {
      if (Agent.current() == null) {
        URL jar = PreMain.class.getProtectionDomain().getCodeSource().getLocation();
        Agent.install(new File(jar.toURI()), instrumentation);
      }
    } catch (IOException | URISyntaxException e) {
      Console.stop("cannot read its own jar (" + e.getMessage() + "). Install hmx.jar again.");
    }
  }
}
