package hmx.start;

import hmx.agent.Agent;
import hmx.agent.Console;
import hmx.compat.Compat;
import hmx.fast.Fast;
import hmx.patch.Host;
import hmx.patch.Patch;
import hmx.patch.Patcher;
import java.io.File;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;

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
        attach(instrumentation);
      }
    } catch (IOException | URISyntaxException e) {
      Console.stop("cannot read its own jar (" + e.getMessage() + "). Install hmx.jar again.");
    }
  }

  private static void attach(Instrumentation instrumentation)
      throws IOException, URISyntaxException {
    Host host = new Host();
    File jar = new File(PreMain.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Compat compat = new Compat(host, jar, instrumentation);
    FastClients.prepareMaster(host);
    // Without EvoSuite this may be a build tool, whose plugin starts it.
    boolean generates = host.isGenerator() || !host.isPresent();
    List<Patch> seams = generates ? Seams.all() : new ArrayList<>();
    List<Patch> table = new ArrayList<>();
    // First, so that a hook at a method's entry comes before a speed-up's shortcut.
    if (Fast.isMarked()) {
      table.addAll(Fast.patches());
    }
    if (generates) {
      table.addAll(FastClients.patches());
      table.addAll(seams);
      table.addAll(PatienceSeams.all());
      table.addAll(SharpeningSeams.all());
      table.addAll(ConfirmSeams.all());
    }
    table.addAll(Compat.patches(generates));
    Patcher patcher = new Patcher(host, table, compat::substitute, Console::warn);
    Agent.install(host, jar, instrumentation, patcher, seams);
    instrumentation.addTransformer(patcher);
    compat.start(patcher);
  }
}
